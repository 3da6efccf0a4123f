package dev.precast.language.generator;

import static dev.precast.language.generator.Codecs.assertRoundTrip;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types, packages and constants that are named like something which generated code uses. */
class TypeNamesTest {
  private static final List<String> NAMES =
      List.of(
          """
          Name Names Input Output Values Elements Members Keys Constants DirectCodec Generated
          JsonCodec JsonValue Patch Impl Codec Builder Lazy String Object Override SuppressWarnings
          SafeVarargs Long Double RuntimeException IllegalArgumentException IOException Objects Arrays
          List Map Entry Optional Nullable DateTimeFormatter OffsetDateTime CODEC NAMES in out seen
          value source A$B É
          """
              .trim()
              .split("\\s+", -1));

  /** Members that bring in every class which generated code names, and mention none by import. */
  private static final String MEMBERS =
      """
      enum Hue { RED }
      double a();
      java.util.List<java.util.List<java.lang.String>> b();
      java.util.Map<java.lang.Long, java.util.Set<java.util.UUID>> c();
      java.util.Optional<Hue> d();
      dev.precast.Patch<java.time.Instant> e();
      java.time.@org.jspecify.annotations.Nullable Year f();
      java.util.List<java.lang.String[]> g();
      @dev.precast.annotation.JsonDefault default int h() { return 1; }
      @dev.precast.annotation.JsonExtras java.util.Map<java.lang.String, dev.precast.JsonValue> z();
      """;

  private static final String MODEL = "@dev.precast.annotation.JsonModel ";
  private static final String DOCUMENT =
      "{\"a\":1.5,\"b\":[[\"x\"]],\"c\":{\"1\":[]},\"d\":\"RED\",\"e\":null,\"g\":[],\"y\":1}";

  private static Compiled compile(Toolchain toolchain, Stream<String> files) {
    return toolchain.build().sources(files.map(Source::of).toList()).compile().silent();
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelMayHaveAnyName(Toolchain toolchain) {
    Compiled compiled =
        compile(
            toolchain,
            NAMES.stream()
                .map(
                    name ->
                        "package p%d; %s public interface %s { %s java.util.List<%3$s> self(); }"
                            .formatted(NAMES.indexOf(name), MODEL, name, MEMBERS)));
    for (String name : NAMES) {
      assertRoundTrip(compiled, "p" + NAMES.indexOf(name) + "." + name + "Json", DOCUMENT);
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theModelsPackageMayHaveTypesOfAnyName(Toolchain toolchain) {
    for (String header : List.of("package p; ", "")) {
      Stream<String> types = NAMES.stream().map(name -> header + "enum " + name + " { X }");
      // Without a package an enum has no other name than the one that the constant CODEC hides.
      String uses =
          NAMES.stream()
              .filter(name -> !header.isEmpty() || !name.equals("CODEC"))
              .map(name -> "java.util.List<%s> m%d();".formatted(name, NAMES.indexOf(name)))
              .collect(joining());
      Stream<String> models =
          Stream.of(
              header + MODEL + "interface Apart { " + MEMBERS + "}",
              header + MODEL + "interface User { " + MEMBERS + uses + "}");
      Compiled compiled = compile(toolchain, Stream.concat(types, models));
      String prefix = header.isEmpty() ? "" : "p.";
      assertRoundTrip(compiled, prefix + "ApartJson", DOCUMENT);
      assertRoundTrip(compiled, prefix + "UserJson", DOCUMENT.replace("\"y\":1", "\"m0\":[\"X\"]"));
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelMayDeclareOrInheritTypesAndConstantsOfAnyName(Toolchain toolchain) {
    String types = NAMES.stream().map(name -> "enum " + name + " { X }").collect(joining());
    String constants = NAMES.stream().map(name -> "int " + name + " = 1;").collect(joining());
    String uses =
        NAMES.stream()
            .map(name -> "java.util.List<%s[]> m%d();".formatted(name, NAMES.indexOf(name)))
            .collect(joining());
    Compiled compiled =
        compile(
            toolchain,
            Stream.of(
                "package p; " + MODEL + "interface Nests { " + types + MEMBERS + "}",
                "package p; " + MODEL + "interface Uses extends Nests { " + uses + "}",
                "package p; " + MODEL + "interface Counts { " + constants + MEMBERS + "}",
                "package p; "
                    + MODEL
                    + "interface Roots { "
                    + MEMBERS
                    + "int java = 1, dev = 2, p = 3; }"));
    for (String model : List.of("Nests", "Uses", "Counts", "Roots")) {
      assertRoundTrip(compiled, "p." + model + "Json", DOCUMENT);
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aParentsNestedTypeMayBeNamedLikeATypeOfTheModelsPackage(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .compile(
                "interface Parent { class Kind {} class Child {} class ChildJson {} class Builder {} }",
                "enum Kind { X }",
                """
                @JsonModel interface Child extends Parent {
                  p.Kind kind();
                  @JsonDefault default List<List<p.Child>> more() { return List.of(); }
                }
                """)
            .silent();
    assertRoundTrip(compiled, "p.ChildJson", "{\"kind\":\"X\",\"more\":[[{\"kind\":\"X\"}]]}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aParentAndItsSubtypesMayHaveAnyNames(Toolchain toolchain) {
    List<String> subtypes = NAMES.stream().filter(name -> !name.equals("Codec")).toList();
    String permitted = String.join(", ", subtypes);
    Compiled compiled =
        compile(
            toolchain,
            Stream.concat(
                Stream.of(
                    "package p; @dev.precast.annotation.JsonSubtypes sealed interface Codec permits "
                        + permitted
                        + " {}"),
                subtypes.stream()
                    .map(
                        name ->
                            "package p; " + MODEL + "record " + name + "() implements Codec {}")));
    subtypes.forEach(
        name -> assertRoundTrip(compiled, "p.CodecJson", "{\"type\":\"" + name + "\"}"));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aTypeVariableMayHaveAnyName(Toolchain toolchain) {
    String members =
        NAMES.stream()
            .map(
                name ->
                    "java.util.List<java.util.Set<%s>> m%d();".formatted(name, NAMES.indexOf(name)))
            .collect(joining());
    String arguments = NAMES.stream().map(name -> "java.lang.Integer").collect(joining(","));
    Compiled compiled =
        compile(
            toolchain,
            Stream.of(
                "package p; @java.lang.SuppressWarnings(\"all\") %s interface Open<%s> { %s %s }"
                    .formatted(MODEL, String.join(",", NAMES), MEMBERS, members),
                "package p; @SuppressWarnings(\"all\") %s interface Same<Same, T, t> { Same same(); T a(); t b(); }"
                    .formatted(MODEL),
                "package p; %s interface Closed { Open<%s> open(); Same<Long, Long, Boolean> same(); }"
                    .formatted(MODEL, arguments)));
    assertRoundTrip(
        compiled,
        "p.ClosedJson",
        "{\"open\":{\"a\":1,\"m3\":[[4]]},\"same\":{\"same\":1,\"a\":2,\"b\":true}}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void oneSimpleNameMayComeFromSeveralPackagesOfAnyName(Toolchain toolchain) {
    List<String> packages = List.of("in", "out", "seen", "value", "source", "list", "dev.x", "é");
    Build build = toolchain.build();
    StringBuilder members = new StringBuilder();
    for (String name : packages) {
      build.brief(
          "package " + name + "; @JsonModel public interface Item { int n(); }",
          "package " + name + "; public enum Kind { X }");
      members.append(
          "List<%1$s.Item> %2$s(); Map<%1$s.Kind, String> %2$sKinds();"
              .formatted(name, name.replace(".x", "")));
    }
    Compiled compiled =
        build.brief("@JsonModel interface Item { " + members + " }").compile().silent();
    assertRoundTrip(
        compiled,
        "p.ItemJson",
        "{\"in\":[{\"n\":1}],\"dev\":[{\"n\":2}],\"éKinds\":{\"X\":\"x\"}}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aNestedModelIsNamedAfterWhatEnclosesItAndIsPublicOnlyIfAllOfThatIs(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .compile(
                """
                public class Outer {
                  @JsonModel public interface Open { @JsonModel record Deep(int n) {} Deep deep(); }
                  @JsonModel protected interface Guarded {}
                  static class Hidden { @JsonModel public interface Inner { Open open(); } }
                }
                """)
            .silent();
    assertThat(compiled.load("p.Outer_OpenJson")).isPublic();
    assertThat(compiled.load("p.Outer_Open_DeepJson")).isPublic();
    assertThat(compiled.load("p.Outer_GuardedJson")).isPackagePrivate();
    assertThat(compiled.load("p.Outer_Hidden_InnerJson")).isPackagePrivate();
    assertRoundTrip(compiled, "p.Outer_Hidden_InnerJson", "{\"open\":{\"deep\":{\"n\":1}}}");
  }
}
