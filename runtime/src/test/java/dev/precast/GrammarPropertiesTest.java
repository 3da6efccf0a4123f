package dev.precast;

import static dev.precast.Fixtures.LAST_WINS;
import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.plain;
import static dev.precast.Fixtures.utf8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Outcome;
import dev.precast.testing.RandomJson;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class GrammarPropertiesTest {
  /** Builds the tree through the public reader, and looks ahead in every object on the way. */
  private static final JsonCodec<JsonValue> PULLED =
      Fixtures.reading(GrammarPropertiesTest::pull)
          .with(JsonOptions.DEFAULT.withLastMemberWins(true));

  private static JsonValue pull(JsonReader reader) throws IOException {
    if (reader.peek() == JsonValue.Kind.OBJECT) {
      assertThat(reader.peekMember("absent")).isNull();
      Map<String, JsonValue> members = new LinkedHashMap<>();
      reader.beginObject();
      while (reader.hasNext()) {
        members.put(reader.nextName(), pull(reader));
      }
      reader.endObject();
      return JsonValue.object(members);
    }
    return reader.peek() == JsonValue.Kind.ARRAY
        ? JsonValue.array(PULLED.list().read(reader))
        : TREE.read(reader);
  }

  private static byte[] oftenDamaged(Random random) {
    byte[] json = RandomJson.document(random);
    for (int times = random.nextInt(3); times > 0; times--) {
      json = RandomJson.damage(json, random);
    }
    return json;
  }

  @Property(seed = "1", tries = 5000)
  void acceptsWhatTheReferenceDoesWhetherBoundOrSkipped(@ForAll Random random) {
    byte[] json = oftenDamaged(random);
    Assume.that(!StrictJson.marksAnEncoding(json));
    Optional<Object> expected = StrictJson.parse(json);
    Statistics.collect(expected.isPresent());
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 25);
          coverage.check(false).percentage(share -> share > 25);
        });

    Outcome bound = Outcome.of(() -> plain(LAST_WINS.read(json)));

    String shown = new String(json, UTF_8);
    assertThat(Optional.ofNullable(bound.value())).as(shown).isEqualTo(expected);
    assertThat(Outcome.of(() -> plain(PULLED.read(json)))).as(shown).isEqualTo(bound);
    assertThat(Outcome.of(() -> SKIP.read(json)).refusal()).as(shown).isEqualTo(bound.refusal());
  }

  @Property(seed = "2", tries = 120)
  void arraysStringsAndStreamsCutAnywhereAgree(@ForAll Random random) {
    byte[] json = oftenDamaged(random);
    String text = new String(json, UTF_8);
    for (JsonCodec<?> codec : List.of(TREE, SKIP, PULLED)) {
      Outcome whole = Outcome.of(() -> codec.read(json));
      if (Arrays.equals(utf8(text), json) && !StrictJson.marksAnEncoding(json)) {
        assertThat(Outcome.of(() -> codec.read(text))).as(text).isEqualTo(whole);
      }
      assertThat(Outcome.of(() -> codec.read(Streams.inPieces(json, 1)))).as(text).isEqualTo(whole);
      for (int offset = 1; offset < json.length; offset++) {
        int cut = offset;
        assertThat(Outcome.of(() -> codec.read(Streams.cutAt(json, cut))))
            .as("%s cut at %d", text, cut)
            .isEqualTo(whole);
      }
    }
  }

  @Property(seed = "3", tries = 40)
  void longStreamsAgreeWithArraysAfterTheBufferHasMovedOn(@ForAll Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(utf8("{\"é/\\n\":{\"plain\":["));
    for (int size = random.nextInt(30_000, 100_000); bytes.size() < size; ) {
      bytes.writeBytes(RandomJson.document(random));
      bytes.write(',');
    }
    bytes.writeBytes(oftenDamaged(random));
    bytes.writeBytes(utf8("]}}"));
    byte[] json = bytes.toByteArray();
    int piece = 1 + random.nextInt(random.nextBoolean() ? 20 : 50_000);

    for (JsonCodec<?> codec : List.of(LAST_WINS, SKIP, PULLED)) {
      assertThat(Outcome.of(() -> codec.read(Streams.inPieces(json, piece))))
          .isEqualTo(Outcome.of(() -> codec.read(json)));
    }
  }

  @Property(seed = "4", tries = 500)
  void everyEncodingGivesTheSameResultAndLocation(@ForAll Random random) {
    String text = " " + new String(oftenDamaged(random), UTF_8).replace('\0', '0');
    Outcome expected = Outcome.of(() -> TREE.read(text));

    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] json = (mark + text).getBytes(Charset.forName(name));
        assertThat(Outcome.of(() -> TREE.read(json))).as(name).isEqualTo(expected);
        assertThat(Outcome.of(() -> TREE.read(Streams.inPieces(json, 1 + random.nextInt(9)))))
            .as(name)
            .isEqualTo(expected);
      }
    }
  }

  @Property(seed = "5", tries = 1500)
  void theReferenceReadsBackWhatIsWritten(@ForAll Random random) throws IOException {
    byte[] json = RandomJson.document(random);
    JsonValue value = LAST_WINS.read(json);
    JsonCodec<JsonValue> codec =
        TREE.with(JsonOptions.DEFAULT.withIndent(random.nextBoolean() ? "" : " \t"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    codec.write(value, out);

    assertThat(StrictJson.parse(out.toByteArray())).isPresent().isEqualTo(StrictJson.parse(json));
    assertThat(out.toByteArray()).isEqualTo(codec.toBytes(value));
    assertThat(codec.read(new ByteArrayInputStream(out.toByteArray())))
        .isEqualTo(value)
        .hasSameHashCodeAs(value);
  }

  @Property(seed = "6", tries = 3000)
  void limitsHoldAlikeForBoundSkippedAndStreamedValues(@ForAll Random random) {
    byte[] json = RandomJson.document(random);
    JsonOptions tight =
        JsonOptions.DEFAULT
            .withLastMemberWins(true)
            .withMaxDepth(1 + random.nextInt(6))
            .withMaxNumberDigits(1 + random.nextInt(40))
            .withMaxStringLength(1 + random.nextInt(40))
            .withMaxValueBytes(1 + random.nextInt(json.length * 3));

    String refusal = Outcome.of(() -> TREE.with(tight).read(json)).refusal();

    for (JsonCodec<?> codec : List.of(TREE.with(tight), SKIP.with(tight))) {
      assertThat(Outcome.of(() -> codec.read(json)).refusal()).isEqualTo(refusal);
      assertThat(Outcome.of(() -> codec.read(Streams.inPieces(json, 3))).refusal())
          .isEqualTo(refusal);
    }
  }
}
