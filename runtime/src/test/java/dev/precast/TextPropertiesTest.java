package dev.precast;

import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.utf8;
import static dev.precast.JsonCodecs.STRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextPropertiesTest {
  /** Every character that needs no escape. */
  private static final String UNICODE =
      IntStream.rangeClosed(' ', Character.MAX_CODE_POINT)
          .filter(c -> c != '"' && c != '\\' && (c < 0xD800 || c > 0xDFFF))
          .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
          .toString();

  /** The sizes of the writer's chunk and buffer, and of the reader's two buffers. */
  private static final int[] EDGES = {8, 1024, 4096, 8192, 32 * 1024};

  @Example
  void everyCodePointSurvivesACutAfterEachOfItsBytes() throws IOException {
    byte[] json = utf8('"' + UNICODE + '"');

    assertArrayEquals(json, STRING.toBytes(UNICODE));
    assertEquals(UNICODE, STRING.read(json));
    assertEquals(UNICODE, STRING.read(Streams.inPieces(json, 1)));
    assertThat(SKIP.read(Streams.inPieces(json, 7))).isTrue();
  }

  @Example
  void aStringThatIsGatheredInPiecesMayEndAnywhere() {
    for (int length = 65_250; length < 65_400; length++) {
      String text = "é".repeat(length - 2) + "😀";
      assertEquals(text, STRING.read('"' + text + '"'));
    }
  }

  @Example
  void everyCodePointSurvivesTranscoding() throws IOException {
    for (String name : List.of("UTF-16LE", "UTF-32BE")) {
      byte[] json = ('"' + UNICODE + '"').getBytes(Charset.forName(name));
      assertEquals(UNICODE, STRING.read(Streams.inPieces(json, 4099)), name);
    }
  }

  @Example
  void everyCharSurvivesAsAnEscape() throws IOException {
    StringBuilder text = new StringBuilder();
    StringBuilder json = new StringBuilder("\"");
    for (int c = 0xFFFF; c >= 0; c--) {
      text.append((char) c);
      json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
    }

    assertEquals(text.toString(), STRING.read(Streams.inPieces(utf8(json + "\""), 5)));
    assertThat(StrictJson.parse(STRING.toBytes(text.toString()))).contains(text.toString());
  }

  @Property(seed = "21", tries = 25)
  void charactersOfEveryKindSurviveAtEveryBufferEdge(@ForAll Random random) throws IOException {
    int[] starts = {0, 0x20, 0x80, 0x800, 0xD800, 0xDC00, 0xE000, 0x10000, 0x110000};
    int kind = random.nextInt(starts.length - 1);
    String odd =
        Character.toString(random.nextInt(starts[kind], starts[kind + 1]))
            + Character.toString(random.nextInt(0x10000, 0x110000));
    for (int edge : EDGES) {
      for (int padding = Math.max(edge - 16, 0); padding <= edge + 2; padding++) {
        String text = "x".repeat(padding) + odd + "y";
        JsonValue value = JsonValue.object(Map.of(text, JsonValue.of(text)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        TREE.write(value, out);

        byte[] json = out.toByteArray();
        assertArrayEquals(TREE.toBytes(value), json);
        assertEquals(Map.of(text, text), StrictJson.parse(json).orElseThrow());
        assertEquals(value, TREE.read(new ByteArrayInputStream(json)));
      }
    }
  }

  @Property(seed = "23", tries = 40)
  void latin1TextIsWrittenWithAnyShareOfEscapesAndAccents(@ForAll Random random)
      throws IOException {
    int oddPercent = List.of(0, 2, 30, 100).get(random.nextInt(4));
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (int i = 0; i < 200; i++) {
      StringBuilder text = new StringBuilder();
      for (int left = i % 20 == 0 ? random.nextInt(1000, 1030) : i % 40; left > 0; left--) {
        boolean isOdd = random.nextInt(100) < oddPercent;
        text.append((char) (isOdd ? random.nextInt(random.nextBoolean() ? 0x20 : 0x100) : 'a'));
      }
      members.put(text.toString(), JsonValue.of(text.toString()));
    }
    // The second copy's short keys come from the writer's cache.
    JsonValue object = JsonValue.object(members);
    JsonValue twice = JsonValue.array(List.of(object, object));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    TREE.write(twice, out);

    assertEquals(Fixtures.plain(twice), StrictJson.parse(out.toByteArray()).orElseThrow());
    assertArrayEquals(out.toByteArray(), TREE.toBytes(twice));
  }

  @Example
  void anErrorNamesAKeyThatHasGoneToTheStream() {
    JsonCodec<String> failing =
        Fixtures.writing(
            (key, writer) -> {
              writer.beginObject();
              writer.name(key);
              writer.value(Double.NaN);
            });
    for (int length : new int[] {21, 22, 1024, 8190, 50_000}) {
      String key = "é".repeat(length);

      assertThat(Fixtures.refusal(() -> failing.write(key, new ByteArrayOutputStream())).pointer())
          .isEqualTo("/" + key);
    }
  }

  @Example
  void byteSequencesAreAcceptedExactlyWhenTheJdkDecodesThem() {
    int[] bounds = {0x20, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0};
    for (int lead = 0; lead < 256; lead++) {
      for (int second : bounds) {
        for (int rest : new int[] {0x2020, 0x8020, 0xBFBF, 0x80C0, 0xC080}) {
          byte[] json = utf8("\"abcd....efghijkl\"");
          json[5] = (byte) lead;
          json[6] = (byte) second;
          json[7] = (byte) (rest >> 8);
          json[8] = (byte) rest;
          Object expected = StrictJson.parse(json).orElse(null);
          String shown = HexFormat.of().formatHex(json, 5, 9);
          assertEquals(expected, Outcome.of(() -> STRING.read(json)).value(), shown);
          assertEquals(expected != null, Outcome.of(() -> SKIP.read(json)).accepted(), shown);
        }
      }
    }
  }

  @Property(seed = "22", tries = 300)
  void namesThatDifferInOneCharacterStayApart(@ForAll Random random) {
    int length = 1 + random.nextInt(40);
    String name = "n".repeat(length);
    for (int at = 0; at < length; at++) {
      String other = name.substring(0, at) + 'm' + name.substring(at + 1);
      String json = "{\"%s\":\"a\",\"%s\":\"b\",\"%sn\":\"c\"}".formatted(other, name, name);

      assertThat(TREE.read(json).asObject().keySet()).containsExactly(other, name, name + "n");
      assertThat(Fixtures.reading(reader -> reader.peekMember(name) + TREE.read(reader)).read(json))
          .isEqualTo("b" + json);
    }
  }
}
