package dev.precast.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearWorkTest {
  private static final Meter METER = new Meter();

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CONTROL")
  void tenTimesTheSizeIsAboutTenTimesTheWork(Workload workload)
      throws ReflectiveOperationException {
    Meter.Work small = METER.measure(workload, 1);
    Meter.Work large = METER.measure(workload, 10);

    assertThat(large.steps()).as("steps").isBetween(small.steps(), small.steps() * 12);
    // An array that doubles as it grows may have just done so.
    assertThat(large.bytes()).as("allocated bytes").isLessThan(small.bytes() * 25);
  }

  @Test
  void theMeterSeesQuadraticWork() throws ReflectiveOperationException {
    Meter.Work small = METER.measure(Workload.CONTROL, 1);
    Meter.Work large = METER.measure(Workload.CONTROL, 5);

    assertThat(large.steps()).isGreaterThan(small.steps() * 20);
    assertThat(large.bytes()).isGreaterThan(small.bytes() * 15);
  }
}
