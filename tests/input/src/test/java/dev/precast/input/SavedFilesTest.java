package dev.precast.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.input.model.SampleJson;
import dev.precast.input.model.Sample_PointJson;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Outcome;
import dev.precast.testing.RandomJson;
import dev.precast.testing.Streams;
import dev.precast.testing.StrictJson;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Files as people save them give the result of the clean file. */
class SavedFilesTest {
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  /** Spells a tree in another order, with other spacing and with some characters escaped. */
  private static String respell(JsonNode node, Random random) {
    if (node.isTextual()) {
      return quote(node.textValue(), random);
    }
    if (!node.isContainerNode()) {
      return node.toString();
    }
    List<String> parts = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(element -> parts.add(respell(element, random)));
    } else {
      for (Map.Entry<String, JsonNode> member : node.properties()) {
        String name = quote(member.getKey(), random) + space(random);
        parts.add(name + ':' + space(random) + respell(member.getValue(), random));
      }
      Collections.shuffle(parts, random);
    }
    String inside = space(random) + String.join(space(random) + ',' + space(random), parts);
    return (node.isArray() ? "[%s%s]" : "{%s%s}").formatted(inside, space(random));
  }

  private static String quote(String text, Random random) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c < ' ' || c == '"' || c == '\\' || random.nextInt(20) == 0) {
        Character.toString(c).chars().forEach(unit -> quoted.append("\\u%04X".formatted(unit)));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static String space(Random random) {
    return List.of("", "", "", " ", "\t", "\r\n    ").get(random.nextInt(6));
  }

  @Property(seed = "41", tries = 400)
  void encodingOrderSpacingAndEscapesChangeNothing(@ForAll Format format, @ForAll Random random)
      throws IOException {
    byte[] clean = format.bytes();
    String text = (random.nextBoolean() ? "\uFEFF" : "") + respell(JsonAssert.tree(clean), random);
    byte[] saved = text.getBytes(Charset.forName(ENCODINGS.get(random.nextInt(ENCODINGS.size()))));
    Object expected = format.codec.read(clean);

    assertEquals(expected, format.codec.read(saved));
    assertEquals(expected, format.codec.read(text));
    assertEquals(expected, format.codec.read(Streams.inPieces(saved, 1 + random.nextInt(99))));
    JsonAssert.assertSameJson(clean, format.rewrite(saved));
  }

  @Property(seed = "42", tries = 36)
  void resultsAndErrorsAreTheSameWhereverAStreamIsCut(
      @ForAll Format format, @ForAll Random random) {
    // As the writer spells it, so that the straight line is taken until a cut interrupts it.
    byte[] compact = format.rewrite(format.bytes());
    byte[] json = random.nextInt(4) == 0 ? compact : RandomJson.damage(compact, random);
    Outcome whole = Outcome.of(() -> format.codec.read(json));

    for (int offset = 1; offset < json.length; offset++) {
      int cut = offset;
      assertEquals(whole, Outcome.of(() -> format.codec.read(Streams.cutAt(json, cut))));
    }
  }

  @Property(seed = "43", tries = 2000)
  void aModelSkipsExactlyWhatTheReferenceAccepts(@ForAll Random random) {
    String head = "{\"x\":1,\"y\":2,\"unknown\":";
    byte[] value = RandomJson.damage(RandomJson.document(random), random);
    byte[] json = (head + new String(value, ISO_8859_1) + "}").getBytes(ISO_8859_1);

    assertEquals(
        StrictJson.parse(json).isPresent(),
        Outcome.of(() -> Sample_PointJson.CODEC.read(json)).accepted());
  }

  @Example
  void otherSpellingsWithOneMeaningAreAccepted() {
    String plain =
        """
        {"put-code":3,"display-name":"a","count":30,"ratio":0.5,"colour":"RED","by-key":{}}""";
    String other =
        """
        {"put-code":"3","title":"a","count":3.0e1,"ratio":"0.5","colour":"red","by-key":[],
         "put-code":3.0}""";

    assertEquals(SampleJson.CODEC.read(plain), SampleJson.CODEC.read(other));
  }
}
