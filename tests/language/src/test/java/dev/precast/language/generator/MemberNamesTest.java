package dev.precast.language.generator;

import static dev.precast.language.generator.Codecs.assertRoundTrip;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Accessors and JSON names that are valid, and that generated code has a use of its own for. */
class MemberNamesTest {
  private static final List<String> ACCESSORS =
      List.of(
          """
          in out seen seen2 from source model other that hash result content given draft index tag
          start value copy entry key element member list map found text e i size more builder build
          codec decode encode read write with options target names allNames readStringList
          copyMembers0 hashMembers0 equalsMembers0 describeMembers1 copyStringListList inOrDefault
          java dev org p precast util yield var record sealed permits when $ a$b $L $1 __ é 名前
          CODEC NAMES IN Name Names Input Output Values Elements Members Objects Arrays Long String
          Optional Patch Impl Codec Builder Lazy DateTimeFormatter OffsetDateTime Override Instant
          """
              .trim()
              .split("\\s+", -1));

  private static final String OTHERS =
      "Map<Long, Year> zYears(); Set<Instant> zTimes(); @JsonExtras Map<String, JsonValue> zRest();";

  private record Kind(String declaration, String json) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("int %s();", "1"),
          new Kind("List<List<String>> %s();", "[[\"a\"]]"),
          new Kind("@JsonWrapped Patch<String> %s();", "{\"value\":null}"),
          new Kind("@JsonDefault default String %s() { return \"d\"; }", "\"a\""));

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anAccessorMayHaveAnyName(Toolchain toolchain) {
    // All in one model, which is read into a builder, and in small ones, which use local variables.
    List<List<String>> groups = new ArrayList<>(List.of(ACCESSORS));
    for (int i = 0; i < ACCESSORS.size(); i += 28) {
      groups.add(ACCESSORS.subList(i, Math.min(i + 28, ACCESSORS.size())));
    }
    Build build = toolchain.build();
    List<String> documents = new ArrayList<>();
    for (List<String> names : groups) {
      for (Kind kind : KINDS) {
        String members = names.stream().map(kind.declaration::formatted).collect(joining("\n"));
        build.brief(
            "@JsonModel interface M%d { %s %s }".formatted(documents.size(), members, OTHERS));
        documents.add(document(names, kind.json));
      }
      String components =
          names.stream().map(name -> "Optional<String> " + name).collect(joining(","));
      build.brief("@JsonModel record M%d(%s) {}".formatted(documents.size(), components));
      documents.add(document(names, "\"a\""));
    }
    Compiled compiled = build.compile().silent();
    for (int i = 0; i < documents.size(); i++) {
      assertRoundTrip(compiled, "p.M" + i + "Json", documents.get(i));
    }
  }

  private static String document(List<String> names, String value) {
    return names.stream().map(name -> '"' + name + "\":" + value).collect(joining(",", "{", "}"));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aSetterThatCannotHaveItsMembersNameGetsAnUnderscore(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .compile(
                """
                @JsonModel interface Words<T> {
                  boolean isPrivate(); int getDefault(); int getNull(); int getInt(); int int_();
                  long getWait(); T getEquals(); int getNotify(); int getToString(); int getBuild();
                  static String demo() {
                    return WordsJson.<String>builder().private_(true).default_(1).null_(2).int__(3)
                        .int_(4).wait_(5).equals_("e").notify(6).toString(7).build(8).build().toString();
                  }
                }
                """)
            .silent();
    assertThat(compiled.call("p.Words", "demo"))
        .isEqualTo(
            "Words{private=true, default=1, null=2, int=3, int_=4, wait=5, equals=e, notify=6,"
                + " toString=7, build=8}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aJsonNameMayBeAnyText(Toolchain toolchain) {
    List<String> names =
        List.of(
            "",
            " ",
            "$",
            "$L",
            "$$",
            "$ref",
            "%s",
            "\"",
            "\\",
            "\\u0041",
            "\\é",
            "*/",
            "a\nb",
            "\r",
            "\t",
            "a",
            "A",
            "a\0",
            "a\u200b",
            "a\u007f",
            "a\u0085",
            "a\u2028",
            "a-b",
            "a_b",
            "aB",
            "a.b",
            "a/b",
            "a~b",
            "_",
            "1",
            "class",
            "ß",
            "é",
            "e\u0301",
            "名前",
            "😀",
            "𝒳",
            "NAMES",
            "codec",
            "uuid",
            "x".repeat(300),
            "/**\n * x\n */",
            "{\n  }");
    StringBuilder members = new StringBuilder();
    StringBuilder constants = new StringBuilder();
    ObjectNode document = JsonNodeFactory.instance.objectNode();
    for (String name : names) {
      String annotation = "@JsonMember(" + literal(name) + ")";
      members.append(
          "%s @JsonWrapped(%s) E m%d();\n".formatted(annotation, literal(name), document.size()));
      constants.append("%s C%d,\n".formatted(annotation, document.size()));
      document.putObject(name).put(name, name);
    }
    String odd = "$L\"\\\n é";
    document.put(odd, odd);
    Compiled compiled =
        toolchain
            .compile(
                "enum E { " + constants + " }",
                "@JsonSubtypes(value = M.class, discriminator = %s) interface Top {}"
                    .formatted(literal(odd)),
                "@JsonModel @JsonTag(%s) interface M extends Top { %s Set<UUID> ids(); }"
                    .formatted(literal(odd), members))
            .silent();
    assertRoundTrip(compiled, "p.TopJson", document.toString());
    assertThat(compiled.generated().get("p.MJson")).matches("\\p{ASCII}*");
  }

  private static String literal(String text) {
    return text.chars()
        .mapToObj(c -> (c < 256 ? "\\%03o" : "\\u%04x").formatted(c))
        .collect(joining("", "\"", "\""));
  }
}
