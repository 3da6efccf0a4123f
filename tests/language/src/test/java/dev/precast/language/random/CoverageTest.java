package dev.precast.language.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Toolchain;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The default seeds of {@link RandomModelsTest} leave no feature out. A feature counts only if a
 * value that is written and read shows it; to be declared is not enough.
 */
class CoverageTest {
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theDefaultSeedsShowEveryFeature(Toolchain toolchain) {
    Set<Feature> missing = EnumSet.allOf(Feature.class);
    IntStream.range(0, Trial.DEFAULT_SEEDS)
        .mapToObj(Trial::new)
        .filter(trial -> trial.toolchain == toolchain)
        .flatMap(trial -> trial.cases.stream())
        .forEach(each -> missing.removeAll(each.features()));
    assertThat(missing).as("features to draw more often, or to add seeds for").isEmpty();
  }
}
