package dev.precast.language.random;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.language.random.Type.Reference;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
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
  private static final int COUNT = Integer.getInteger("precast.seeds", 12);
  private static final int VALUES_PER_TYPE = 3;

  private record Case(Type type, Sample sample) {}

  @TestFactory
  Stream<DynamicTest> randomValuesSurviveWritingAndReading() {
    return IntStream.range(FIRST, FIRST + COUNT)
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> run(seed)));
  }

  private static void run(int seed) throws IOException {
    Dice dice = new Dice(seed);
    boolean forJava8 = seed % 2 == 0;
    Models models = new Models(dice, forJava8);
    List<Type> types = new ArrayList<>(models.parents);
    for (Model model : models.models) {
      types.add(new Reference(model, model.isGeneric ? List.of(Leaves.TREE) : List.of()));
    }
    List<Case> cases = new ArrayList<>();
    for (Type type : types) {
      for (int i = 0; i < VALUES_PER_TYPE; i++) {
        cases.add(new Case(type, sample(type, dice, 4)));
      }
    }
    List<String> sources = models.sources();
    sources.add(
        IntStream.range(0, cases.size())
            .mapToObj(i -> methods(i, cases.get(i)))
            .collect(joining("", "class Cases {\n", "}")));
    Build build =
        seed % 3 == 2 ? Toolchain.ECJ.build() : Toolchain.JAVAC.build().options("-Werror");
    sources.forEach(source -> build.brief("import java.net.URI; " + source));
    Compiled compiled = (forJava8 ? build.options("--release", "8") : build).compile();
    assertThat(compiled.messages()).as("%s%n%s", compiled.messages(), models.sources()).isEmpty();
    for (int i = 0; i < cases.size(); i++) {
      try {
        check(compiled, i, cases.get(i).sample, models.hasEquality, dice);
      } catch (AssertionError | JsonException e) {
        throw new AssertionError(
            e.getMessage() + "\n" + cases.get(i).sample + "\n" + models.sources(), e);
      }
    }
  }

  /** Returns a value whose expression fits into one method. */
  private static Sample sample(Type type, Dice dice, int room) {
    Sample sample = type.sample(dice, room);
    return sample.java().length() > 30_000 && room > 0 ? sample(type, dice, room - 1) : sample;
  }

  private static String methods(int index, Case each) {
    String generated = each.type.source().replaceFirst("<.*", "") + "Json";
    boolean isGeneric = !each.type.parts().isEmpty();
    String copy =
        each.type instanceof Reference
            ? generated + ".builder(value%1$d()).build()"
            : "value%1$d()";
    return """
        static Object codec%1$d() { return %2$s; }
        static %3$s value%1$d() { return %4$s; }
        static Object copy%1$d() { return %5$s; }
        """
        .formatted(
            index,
            generated + (isGeneric ? ".codec(JsonValue.CODEC)" : ".CODEC"),
            each.type.source(),
            each.sample.java(),
            copy.formatted(index));
  }

  private static void check(
      Compiled compiled, int index, Sample sample, boolean hasEquality, Dice dice)
      throws IOException {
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
    if (hasEquality) {
      for (Object value : Stream.concat(Stream.of(copy, reread), spellings.stream()).toList()) {
        assertThat(value).isEqualTo(built).hasSameHashCodeAs(built);
      }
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
