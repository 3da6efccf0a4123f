package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What doclint, JaCoCo and other processors make of a model and its generated code. */
class ToolsTest {
  @Test
  void doclintFindsNothingInGeneratedCode() {
    Toolchain.JAVAC
        .build()
        .options("-Xdoclint:all/protected")
        .brief(
            """
            /**
             * A page.
             *
             * @param <T> the items
             * @param <U> the rest
             */
            @JsonModel public interface Page<T, U> extends Parent<T, U> {}
            """,
            """
            interface Parent<T, U> {
              List<T> items();
              Optional<U> rest();
              Patch<String> from();
              @Deprecated int getDefault();
              @JsonExtras Map<String, JsonValue> extras();
            }
            """,
            "/** A shape. */ @JsonSubtypes public sealed interface Shape permits Dot {}",
            "/** A dot.\n @param x where */ @JsonModel public record Dot(int x) implements Shape {}")
        .compile()
        .silent();
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void jacocoCountsNoGeneratedCode(Toolchain toolchain) throws IOException {
    Compiled compiled =
        toolchain.compile(
            """
            interface M {
              enum Color { RED }
              @JsonModel interface Box<T> { T item(); }
              @JsonModel interface A extends java.io.Serializable { Box<List<Color>> box(); Shape shape(); }
              @JsonSubtypes sealed interface Shape {}
              @JsonModel record Dot(int x) implements Shape {}
              static int written() { return 1; }
            }
            """);
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(new ExecutionDataStore(), coverage)
        .analyzeAll(compiled.succeeded().output().toFile());

    assertThat(coverage.getClasses())
        .filteredOn(each -> each.getInstructionCounter().getTotalCount() > 0)
        .extracting(IClassCoverage::getName)
        .contains("p/M")
        .noneMatch(name -> name.contains("Json"));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theSetterOfADeprecatedAccessorSaysSoWithoutAWarning(Toolchain toolchain) {
    Compiled compiled =
        toolchain.compile(
            "@JsonModel interface A { @Deprecated int old(); int fresh(); }",
            "@JsonModel record B(int old) { @Deprecated @Override public int old() { return old; } }",
            "class User { Object a = AJson.builder().old(1), b = BJson.builder().old(1); }");

    assertThat(compiled.silent().generated().values())
        .hasSize(2)
        .allSatisfy(
            source ->
                assertThat(source)
                    .contains("#old()}. That accessor is deprecated.")
                    .containsOnlyOnce("is deprecated")
                    .doesNotContainIgnoringCase("@deprecated"));
  }

  /** One that comes later is not called, since unclaimed annotations would cost a lint warning. */
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aProcessorForAllAnnotationsSeesTheModelsIfItComesFirst(Toolchain toolchain) {
    List<String> seen = new ArrayList<>();
    Processor watcher =
        new AbstractProcessor() {
          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            round.getRootElements().forEach(root -> seen.add(root.getSimpleName().toString()));
            return false;
          }
        };
    toolchain.build().processor(watcher).brief("@JsonModel interface A {}").compile().silent();

    assertThat(seen).containsExactly("A", "AJson");
  }
}
