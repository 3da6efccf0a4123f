package dev.precast.language.generator;

import static dev.precast.language.generator.Codecs.assertRoundTrip;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Models at the edges of a word of bits, and far larger than one method can deal with. */
@Tag("slow")
class SizeTest {
  /** HotSpot compiles no method that has more bytes of code. */
  private static final int JIT_LIMIT = 8000;

  private static final List<Integer> SIZES = List.of(0, 1, 31, 32, 33, 64, 65);

  private static final List<String> TYPES =
      List.of("long", "@JsonWrapped Patch<String>", "@JsonWrapped List<Integer>", "Optional<UUID>");
  private static final List<String> VALUES = List.of("7", "{\"value\":null}", "{}", "null");

  private static String each(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  private static String object(int count, IntFunction<String> value) {
    return "{" + each(count, ",", i -> "\"m" + i + "\":" + value.apply(i)) + "}";
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void everyMemberOfAnInterfaceRemembersHowItCame(Toolchain toolchain) throws IOException {
    List<Integer> sizes = Stream.concat(SIZES.stream(), Stream.of(300)).toList();
    Build build = toolchain.build().options("--release", "8");
    for (int size : sizes) {
      build.brief(
          "@JsonModel interface M%d { %s }"
              .formatted(size, each(size, "\n", i -> TYPES.get(i % 4) + " m" + i + "();")));
    }
    Compiled compiled = build.compile().succeeded();
    for (int size : sizes) {
      assertRoundTrip(compiled, "p.M" + size + "Json", object(size, i -> VALUES.get(i % 4)));
      String onlyRequired = "{" + each((size + 3) / 4, ",", i -> "\"m" + i * 4 + "\":1") + "}";
      assertRoundTrip(compiled, "p.M" + size + "Json", onlyRequired);
    }
    assertCompilableByTheJit(compiled);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void eachMissingOrRepeatedMemberIsToldFromAllTheOthers(Toolchain toolchain) {
    Build build = toolchain.build();
    for (int size : SIZES) {
      build.brief(
          """
          @JsonModel interface M%1$d { %2$s static Object none() { return M%1$dJson.builder().build(); } }
          """
              .formatted(size, each(size, "", i -> "int m" + i + "();")));
    }
    Compiled compiled = build.compile().silent();
    for (int size : SIZES.subList(1, SIZES.size())) {
      JsonCodec<Object> codec = Codecs.of(compiled, "p.M" + size + "Json");
      String whole = object(size, i -> "1");
      for (int i = 0; i < size; i++) {
        String name = "\"m" + i + "\"";
        assertThatThrownBy(() -> codec.read(whole.replace(name, "\"other\"")))
            .hasMessageStartingWith("Missing the required member " + name + " ");
        assertThatThrownBy(() -> codec.read(whole.replace("}", "," + name + ":2}")))
            .isInstanceOf(JsonException.class)
            .hasMessageContaining(name + " is repeated");
        assertThat(codec.read(whole.replace(name + ":1", name + ":2")))
            .isNotEqualTo(codec.read(whole));
      }
      assertThatThrownBy(() -> compiled.call("p.M" + size, "none"))
          .hasMessageEndingWith(": " + each(size, ", ", i -> "m" + i));
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aRecordMayHaveAsManyComponentsAsJavaAllows(Toolchain toolchain) throws IOException {
    List<Integer> sizes = Stream.concat(SIZES.stream(), Stream.of(250)).toList();
    Build build = toolchain.build();
    for (int size : sizes) {
      build.brief(
          "@JsonModel record M%d(%s) {}"
              .formatted(size, each(size, ",", i -> "Patch<Long> m" + i)));
    }
    Compiled compiled = build.compile().silent();
    for (int size : sizes) {
      assertRoundTrip(
          compiled, "p.M" + size + "Json", object(size, i -> i % 3 == 0 ? "null" : "" + i));
    }
    assertCompilableByTheJit(compiled);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void defaultsConstantsAndSubtypesMayComeInHundreds(Toolchain toolchain) throws IOException {
    Compiled compiled =
        toolchain
            .compile(
                "enum E { " + each(400, ",", i -> "C" + i) + " }",
                "@JsonModel interface Settings { %s }"
                    .formatted(
                        each(
                            300,
                            "\n",
                            "@JsonDefault default E m%1$d() { return E.C%1$d; }"::formatted)),
                "@JsonSubtypes sealed interface Event { %s }"
                    .formatted(
                        each(200, "\n", "@JsonModel record S%d() implements Event {}"::formatted)))
            .silent();
    assertRoundTrip(compiled, "p.SettingsJson", "{\"m0\":null,\"m299\":\"C399\"}");
    for (int i = 0; i < 200; i++) {
      assertRoundTrip(compiled, "p.EventJson", "{\"type\":\"S" + i + "\"}");
    }
    assertThatThrownBy(() -> Codecs.of(compiled, "p.EventJson").read("{\"type\":\"S200\"}"))
        .hasMessageContaining("Expected one of [S0, S1, ");
    assertCompilableByTheJit(compiled);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aUnionMayHaveHundredsOfSubtypes(Toolchain toolchain) throws IOException {
    IntFunction<String> member =
        i -> i % 2 == 0 ? "int m" + i : "@JsonConstant(\"c" + i + "\") String kind";
    IntFunction<String> subtype =
        i -> "@JsonModel record S%d(%s) implements Event {}".formatted(i, member.apply(i));
    Compiled compiled =
        toolchain
            .compile(
                "@JsonSubtypes(tagging = Tagging.NONE) sealed interface Event { %s }"
                    .formatted(each(200, "\n", subtype)))
            .silent();
    assertReadAsEachSubtype(
        compiled, i -> i % 2 == 0 ? "{\"m" + i + "\":1}" : "{\"kind\":\"c" + i + "\"}");
    for (String json : List.of("{\"m200\":1}", "{\"m0\":1,\"m198\":1}")) {
      assertThatThrownBy(() -> Codecs.of(compiled, "p.EventJson").read(json))
          .hasMessageContaining("exactly one subtype");
    }
    assertCompilableByTheJit(compiled);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aWrapperMayHaveHundredsOfSubtypes(Toolchain toolchain) throws IOException {
    IntFunction<String> subtype =
        i ->
            "%s record S%d(int m) implements Event {}"
                .formatted(i % 2 == 0 ? "@JsonModel" : "@JsonScalar", i);
    Compiled compiled =
        toolchain
            .compile(
                "@JsonSubtypes(tagging = Tagging.WRAPPER) sealed interface Event { %s }"
                    .formatted(each(200, "\n", subtype)))
            .silent();
    assertReadAsEachSubtype(compiled, i -> "{\"S" + i + (i % 2 == 0 ? "\":{\"m\":1}}" : "\":1}"));
    assertThatThrownBy(() -> Codecs.of(compiled, "p.EventJson").read("{\"S200\":1}"))
        .hasMessageContaining("\"S200\" is unknown");
    assertCompilableByTheJit(compiled);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aTupleMayEndAfterAnyOfAHundredElements(Toolchain toolchain) throws IOException {
    IntFunction<String> member =
        i -> (i < 40 ? "long m" : "@JsonQuoted @EmptyAsNull Optional<Long> m") + i;
    Compiled compiled =
        toolchain
            .compile(
                "@JsonTuple interface Row { %s(); }".formatted(each(100, "(); ", member)),
                "@JsonTuple record Line(%s) {}".formatted(each(100, ", ", member)))
            .silent();
    IntFunction<String> array =
        length -> "[" + each(length, ",", i -> i < 40 ? "" + i : "\"" + i + "\"") + "]";
    for (String generated : List.of("p.RowJson", "p.LineJson")) {
      for (int length = 40; length <= 100; length++) {
        assertRoundTrip(compiled, generated, array.apply(length));
      }
      JsonCodec<Object> codec = Codecs.of(compiled, generated);
      assertThatThrownBy(() -> codec.read(array.apply(39))).hasMessageContaining("found fewer");
      assertThatThrownBy(() -> codec.read(array.apply(101)))
          .hasMessageContaining("after 100 elements");
    }
    assertRoundTrip(
        compiled,
        "p.RowJson",
        "[" + each(100, ",", i -> i < 40 || i % 2 == 0 ? "1" : "\"\"") + "]");
    assertCompilableByTheJit(compiled);
  }

  private static void assertReadAsEachSubtype(Compiled compiled, IntFunction<String> json) {
    for (int i = 0; i < 200; i++) {
      assertThat(Codecs.of(compiled, "p.EventJson").read(json.apply(i)))
          .isInstanceOf(compiled.load("p.Event$S" + i));
      assertRoundTrip(compiled, "p.EventJson", json.apply(i));
    }
  }

  private static void assertCompilableByTheJit(Compiled compiled) throws IOException {
    Map<String, Integer> sizes = new TreeMap<>();
    try (Stream<Path> files = Files.list(compiled.output().resolve("p"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.matches(".*Json.*\\.class")) {
          sizes.put(name, ClassFiles.largestMethod(Files.readAllBytes(file)));
        }
      }
    }
    assertThat(sizes)
        .isNotEmpty()
        .allSatisfy((name, size) -> assertThat(size).as(name).isBetween(1, JIT_LIMIT));
  }
}
