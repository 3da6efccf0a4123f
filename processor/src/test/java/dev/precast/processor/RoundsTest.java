package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types that another processor generates. */
class RoundsTest {
  private static final String CODEC =
      """
      class Late extends JsonCodec<Date> {
        @Override public Date read(JsonReader in) { return new Date(); }
        @Override public void write(Date value, JsonWriter out) {}
      }
      """;
  private static final String MODEL = "@JsonModel interface Late { @Nullable String a(); }";

  /** The source that comes late, and then those that are there from the start. */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          use("a member", MODEL, "@JsonModel interface A { Late a(); List<Late[]> b(); }"),
          use("a component", "enum Late { X }", "@JsonModel record A(Map<Late, String> a) {}"),
          use(
              "a generic model",
              "@JsonModel interface Late<T> { T a(); }",
              "@JsonModel interface A { Late<String> a(); }"),
          use(
              "a parent",
              "interface Late<T> { @Nullable T a(); }",
              "@JsonModel interface A extends Late<String> { int b(); }",
              "@JsonModel interface B extends A {}",
              "@JsonModel interface C { A a(); }"),
          use("a bound", "interface Late {}", "@JsonModel interface A<T extends Late> { T a(); }"),
          use("a codec", CODEC, "@JsonModel interface A { @JsonUsing(Late.class) Date a(); }"),
          use(
              "a package's codec",
              CODEC,
              "@JsonUsing(Late.class) package p;",
              "@JsonModel interface A { Date a(); }"),
          use(
              "a scalar's value",
              "enum Late { X }",
              "@JsonScalar record Id(Late value) {}",
              "@JsonModel interface A { Id a(); }"),
          use(
              "a constant",
              "interface Late { String NAME = \"x\"; }",
              "@JsonModel interface A { @JsonMember(Late.NAME) int a(); }",
              "@JsonModel interface B { @JsonMember(aliases = {\"y\", Late.NAME}) int a(); }"),
          use(
              "a member of a flattened model",
              MODEL,
              "@JsonModel interface A { @JsonFlatten B b(); }",
              "@JsonModel interface B { Late late(); }"),
          use(
              "a listed subtype",
              "@JsonModel interface Late extends A {}",
              "@JsonSubtypes({B.class, Late.class}) interface A {}",
              "@JsonModel interface B extends A {}"),
          use(
              "a permitted subtype",
              "@JsonModel record Late() implements A {}",
              "@JsonSubtypes sealed interface A permits B, Late {}",
              "@JsonModel record B() implements A {}"));

  private static Map.Entry<String, List<String>> use(String name, String... sources) {
    return Map.entry(name, List.of(sources));
  }

  @TestFactory
  Stream<DynamicTest> aTypeThatComesTwoRoundsLateGivesTheSameCode() {
    return USES.keySet().stream()
        .sorted()
        .flatMap(
            use ->
                Stream.of(Toolchain.values())
                    // ECJ hides from processors that a permitted subtype is missing.
                    .filter(tool -> tool == Toolchain.JAVAC || !use.equals("a permitted subtype"))
                    .map(tool -> dynamicTest(use + ", " + tool, () -> check(tool, USES.get(use)))));
  }

  private static void check(Toolchain toolchain, List<String> sources) {
    Map<String, String> expected =
        toolchain.compile(sources.toArray(String[]::new)).succeeded().generated();
    Compiled late =
        toolchain
            .build()
            .brief(sources.stream().skip(1).toArray(String[]::new))
            .processor(new Generator("class Filler {}", sources.get(0)))
            .compile()
            .silent();
    assertThat(expected).isNotEmpty();
    expected.forEach((name, code) -> assertThat(late.generated().get(name)).isEqualTo(code));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelThatWaitedHasItsErrorsOnTheirLines(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .build()
            .brief("@JsonModel interface A {\n Late late();\n Date born();\n}")
            .brief("@JsonModel interface B {\n Object any();\n}")
            .processor(new Generator(MODEL))
            .compile();
    assertThat(compiled.errors())
        .map(error -> error.toString().replaceFirst("].*", "]"))
        .containsExactlyInAnyOrder(
            "A.java:3: ERROR: [UnsupportedType]", "B.java:2: ERROR: [UnsupportedType]");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelDoesNotWaitForItsOwnGeneratedClass(Toolchain toolchain) {
    toolchain
        .compile(
            """
            @JsonModel interface A {
              Id id();
              default AJson.Builder toBuilder() { return AJson.builder(this); }
              default A with(AJson.Builder builder) { return builder.build(); }
              @JsonScalar record Id(int value) {
                static Id of(AJson.Builder builder) { return builder.build().id(); }
              }
            }
            """)
        .silent();
  }

  /** Writes one source in each round. */
  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private final Deque<String> sources;

    Generator(String... sources) {
      this.sources = new ArrayDeque<>(List.of(sources));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!sources.isEmpty()) {
        Source source = Source.brief(sources.remove());
        String name = source.path().replace('/', '.').replace(".java", "");
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write(source.text());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
