package dev.precast.saved.second;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.annotation.JsonModel;
import dev.precast.saved.Layout;
import dev.precast.saved.Saved;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Numbers in their shortest digits, and what the options for plain decimals and HTML write. */
final class OptionValues {
  @JsonModel
  record Mixed(
      List<Float> floats,
      List<Double> doubles,
      List<BigDecimal> decimals,
      Map<String, String> markup) {}

  private static final Mixed VALUE =
      new Mixed(
          List.of(0.1f, Float.parseFloat("1e11"), Float.MIN_VALUE, Float.MAX_VALUE),
          List.of(Double.parseDouble("2e23"), Double.MIN_VALUE, 2 * Double.MIN_VALUE),
          List.of(new BigDecimal("0.00000000"), new BigDecimal("-1.50E-9")),
          Map.of("<b>", "</script> & 'more'\u2028\u2029"));

  private OptionValues() {}

  static Stream<Saved<?>> files() {
    return Stream.of(
        saved("digits", JsonOptions.DEFAULT),
        saved("plain-decimals", JsonOptions.DEFAULT.withPlainDecimals(true)),
        saved("html-safe", JsonOptions.DEFAULT.withHtmlSafe(true)));
  }

  private static Saved<?> saved(String name, JsonOptions options) {
    JsonCodec<Mixed> codec = OptionValues_MixedJson.CODEC.with(options);
    return new Saved<>(name, Layout.COMPACT, codec, List.of(VALUE));
  }
}
