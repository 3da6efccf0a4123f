package dev.precast.input.fuzz;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.input.model.Sample;
import dev.precast.input.model.SampleJson;

/** Any bytes for a generated codec that has every kind of member. */
public final class ModelTarget {
  private static final JsonCodec<Sample> LAST_WINS =
      SampleJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true));

  private ModelTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    if (Checks.read(SampleJson.CODEC, json).isEmpty()) {
      Checks.read(LAST_WINS, json);
    }
  }
}
