package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class SmallTypesTest {
  @Test
  void aPatchIsExactlyOneOfAbsentNullAndAValue() {
    List<Patch<String>> patches = List.of(Patch.absent(), Patch.ofNull(), Patch.of("new"));

    assertThat(patches).map(Patch::isAbsent).containsExactly(true, false, false);
    assertThat(patches).map(Patch::isNull).containsExactly(false, true, false);
    assertThat(patches).map(Patch::hasValue).containsExactly(false, false, true);
    assertThat(patches).map(Patch::orNull).containsExactly(null, null, "new");
    assertThat(patches).map(patch -> patch.applyTo("old")).containsExactly("old", null, "new");
    assertThat(patches)
        .doesNotHaveDuplicates()
        .hasToString("[Patch.absent, Patch[null], Patch[new]]");
  }

  @Test
  void aPatchHoldsNoNull() {
    assertThat(Patch.ofNullable(null)).isEqualTo(Patch.ofNull());
    assertThat(Patch.ofNullable("a")).isEqualTo(Patch.of("a")).hasSameHashCodeAs(Patch.of("a"));
    assertThat(Patch.of("a").get()).isEqualTo("a");
    assertThrows(NullPointerException.class, () -> Patch.of(null));
    assertThrows(NoSuchElementException.class, Patch.ofNull()::get);
  }

  @Test
  void violationsAreValues() {
    Violation violation = new Violation(JsonPointer.append("/a", "b/~"), "type", "Not text");

    assertThat(List.of(violation.pointer(), violation.rule(), violation.message()))
        .containsExactly("/a/b~1~0", "type", "Not text");
    assertThat(violation)
        .hasToString("/a/b~1~0: Not text [type]")
        .isEqualTo(new Violation("/a/b~1~0", "type", "Not text"))
        .hasSameHashCodeAs(new Violation("/a/b~1~0", "type", "Not text"))
        .isNotEqualTo(new Violation("/a/b~1~0", "format", "Not text"));
  }

  @Test
  void eachOptionChangesOnlyItself() {
    JsonOptions options =
        JsonOptions.DEFAULT
            .withLastMemberWins(true)
            .withIndent("\t")
            .withMaxDepth(1)
            .withMaxNumberDigits(2)
            .withMaxStringLength(3)
            .withMaxValueBytes(4);

    assertThat(settings(options)).containsExactly(1, 2, 3, 4L, "\t", true);
    assertThat(settings(JsonOptions.DEFAULT))
        .containsExactly(500, 1_000, 20_000_000, 256L << 20, "", false);
  }

  @Test
  void senselessOptionsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> JsonOptions.DEFAULT.withMaxDepth(0));
    assertThrows(IllegalArgumentException.class, () -> JsonOptions.DEFAULT.withMaxValueBytes(-1));
    assertThrows(IllegalArgumentException.class, () -> JsonOptions.DEFAULT.withIndent("--"));
  }

  private static List<Object> settings(JsonOptions o) {
    return List.of(
        o.maxDepth(),
        o.maxNumberDigits(),
        o.maxStringLength(),
        o.maxValueBytes(),
        o.indent(),
        o.lastMemberWins());
  }
}
