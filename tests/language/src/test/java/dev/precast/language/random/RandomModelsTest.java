package dev.precast.language.random;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.testing.compiler.Compiled;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Random models compile without a warning, and their values have the JSON that the rules say.
 *
 * <p>{@code -Dprecast.seed=1000 -Dprecast.seeds=500} tries others, and more.
 */
class RandomModelsTest {
  private static final int FIRST = Integer.getInteger("precast.seed", 0);
  private static final int COUNT = Integer.getInteger("precast.seeds", Trial.DEFAULT_SEEDS);

  @TestFactory
  Stream<DynamicTest> randomValuesSurviveWritingAndReading() {
    return IntStream.range(FIRST, FIRST + COUNT)
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> run(seed)));
  }

  private static void run(int seed) throws IOException {
    Trial trial = new Trial(seed);
    String sources = String.join("\n", trial.models.sources());
    Compiled compiled = trial.compile();
    assertThat(compiled.messages())
        .as("Seed %d: %s%n%s", seed, compiled.messages(), sources)
        .isEmpty();
    for (int i = 0; i < trial.cases.size(); i++) {
      try {
        check(trial, compiled, i);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "Seed %d: %s%n%s%n%s".formatted(seed, e, trial.cases.get(i).sample(), sources), e);
      }
    }
  }

  private static void check(Trial trial, Compiled compiled, int index) throws IOException {
    Case each = trial.cases.get(index);
    Sample sample = each.sample();
    Dice dice = trial.dice;
    @SuppressWarnings("unchecked") // It is only given values of its own type.
    JsonCodec<Object> codec =
        (JsonCodec<Object>) Objects.requireNonNull(compiled.call("p.Cases", "codec" + index));
    Object built = Objects.requireNonNull(compiled.call("p.Cases", "value" + index));
    Object copy = Objects.requireNonNull(compiled.call("p.Cases", "copy" + index));
    String json = codec.toJson(built);
    assertSameJson(sample.built().toString(), json);
    assertThat(codec.toJson(copy)).isEqualTo(json);
    Object reread = codec.read(json);
    assertThat(codec.toJson(reread)).isEqualTo(json);
    List<Object> spellings =
        List.of(
            codec.read(sample.given().toString()),
            codec.read(shuffled(sample.given(), "", dice)),
            codec.read(trickle(shuffled(sample.given(), "\n ", dice))));
    for (Object value : spellings) {
      assertSameJson(sample.echoed().toString(), codec.toJson(value));
    }
    if (trial.models.hasEquality()) {
      for (Object value : Stream.concat(Stream.of(copy, reread), spellings.stream()).toList()) {
        assertThat(value).isEqualTo(built).hasSameHashCodeAs(built);
      }
    }
    for (String secret : each.secrets()) {
      assertThat(built.toString()).containsPattern("[{ ]" + secret + "=<redacted>[,}]");
    }
    if (each.rejectsUnknown()) {
      ObjectNode unknown = sample.built().<ObjectNode>deepCopy().put("?", 0);
      assertThatThrownBy(() -> codec.read(unknown.toString()))
          .isInstanceOf(JsonException.class)
          .hasMessageContaining("is unknown");
    }
  }

  /** Returns the document with the members of each object in a random order. */
  private static String shuffled(JsonNode node, String space, Dice dice) {
    List<String> parts = new ArrayList<>();
    if (node.isObject()) {
      for (var member : node.properties()) {
        String value = shuffled(member.getValue(), space, dice);
        parts.add(
            dice.below(parts.size() + 1), new TextNode(member.getKey()) + space + ":" + value);
      }
    } else if (node.isArray()) {
      node.forEach(element -> parts.add(shuffled(element, space, dice)));
    } else {
      return space + node + space;
    }
    String content = space + String.join("," + space, parts);
    return space + (node.isObject() ? "{" + content + "}" : "[" + content + "]");
  }

  private static ByteArrayInputStream trickle(String json) {
    return new ByteArrayInputStream(json.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 7));
      }
    };
  }
}
