package dev.precast;

import static dev.precast.Fixtures.SKIP;
import static dev.precast.Fixtures.TREE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Skipping has a fast path of its own, which must refuse exactly what reading does. */
class SkippingTest {
  private static final String PADDING = " ".repeat(24);
  private static final JsonOptions LAST_WINS = JsonOptions.DEFAULT.withLastMemberWins(true);

  @BeforeAll
  static void readByWords() throws IOException {
    Fixtures.readByWords();
  }

  private static void assertSameVerdict(String json, JsonOptions options) {
    assertThat(Outcome.of(() -> SKIP.with(options).read(json + PADDING)).refusal())
        .as(json)
        .isEqualTo(Outcome.of(() -> TREE.with(options).read(json + PADDING)).refusal());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":[1,-0.5,true,{},[]],\"b\\n\":{\"c\":null,\"d\":\"x\\\"\\\\\"},\"e\":false}",
        "[ { \"a\" : [ ] ,\n\t\"b\": { } } , 10 , \"\\u0041\u00e9\" , 1e5 ]"
      })
  void everyChangeOfOneCharacterGetsTheVerdictOfReading(String json) {
    for (int i = 0; i < json.length(); i++) {
      assertSameVerdict(json.substring(0, i) + json.substring(i + 1), LAST_WINS);
      for (char c : "{}[],:\"\\ \n01-.eEtnu/\u0001\u00e9".toCharArray()) {
        assertSameVerdict(json.substring(0, i) + c + json.substring(i), LAST_WINS);
        assertSameVerdict(json.substring(0, i) + c + json.substring(i + 1), LAST_WINS);
      }
    }
  }

  @Test
  void bytesInAStringGetTheVerdictOfReading() {
    int[] followers = {0x22, 0x41, 0x5C, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xFF};
    for (int lead = 0x80; lead <= 0xFF; lead++) {
      for (int second : followers) {
        for (int third : followers) {
          for (int fourth : lead < 0xF0 ? new int[] {'n'} : new int[] {'n', 0x80, 0xBF, 0xC0}) {
            byte[] json = ("[\"a1234b\"]" + PADDING).getBytes(UTF_8);
            json[3] = (byte) lead;
            json[4] = (byte) second;
            json[5] = (byte) third;
            json[6] = (byte) fourth;
            assertThat(Outcome.of(() -> SKIP.read(json)).refusal())
                .isEqualTo(Outcome.of(() -> TREE.read(json)).refusal());
          }
        }
      }
    }
  }

  @Test
  void anyAsciiByteBehindOtherTextGetsTheVerdictOfReading() {
    for (char c = 0; c < 0x80; c++) {
      assertSameVerdict("\"\u00e9" + c + "n\"", LAST_WINS);
      assertSameVerdict("[\"\u4e2d\\" + c + "\ud83d\ude00\"]", LAST_WINS);
    }
  }

  @Test
  void bracketsMustMatchAtAnyDepth() {
    for (int depth = 28; depth < 70; depth++) {
      String inner = "[{\"a\":".repeat(depth) + "0" + "}]".repeat(depth);
      assertSameVerdict("{\"a\":" + inner + "}", LAST_WINS);
      assertSameVerdict("{\"a\":" + inner + "]", LAST_WINS);
      assertSameVerdict("[" + inner + "}", LAST_WINS);
    }
  }

  @Test
  void theLimitsHoldToTheLetter() {
    String json = "[{\"name\":[[],\"a\\nbcd\",-12.34]}]";
    for (int limit = 1; limit < 8; limit++) {
      assertSameVerdict(json, LAST_WINS.withMaxDepth(limit));
      assertSameVerdict(json, LAST_WINS.withMaxStringLength(limit));
      assertSameVerdict(json, LAST_WINS.withMaxNumberDigits(limit));
    }
  }
}
