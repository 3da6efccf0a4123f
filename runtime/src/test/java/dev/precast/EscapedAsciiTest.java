package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** ASCII with short escapes is copied a word at a time, into a buffer of 4 KB. */
class EscapedAsciiTest {
  private static final String PADDING = " ".repeat(16);

  @BeforeAll
  static void readByWords() throws IOException {
    Fixtures.readByWords();
  }

  private static String read(String content, JsonOptions options) {
    return JsonCodecs.STRING.with(options).read('"' + content + '"' + PADDING);
  }

  @Test
  void eachEscapeIsUndoneAtEachPlaceInAWord() {
    for (int before = 0; before < 18; before++) {
      for (int i = 0; i < 8; i++) {
        String plain = "x".repeat(before);
        String escape = "\\" + "\"\\/bfnrt".charAt(i);
        char meant = "\"\\/\b\f\n\r\t".charAt(i);

        assertThat(read(plain + escape + plain + escape + escape, JsonOptions.DEFAULT))
            .isEqualTo(plain + meant + plain + meant + meant);
      }
    }
  }

  @Test
  void otherTextMayFollowAnEscape() {
    assertThat(read("a\\/b\\u00e9\u00e9", JsonOptions.DEFAULT)).isEqualTo("a/b\u00e9\u00e9");
    for (String wrong : new String[] {"a\\/b\\x", "a\\/b\n", "a\\/b\\"}) {
      assertThatThrownBy(() -> read(wrong, JsonOptions.DEFAULT)).isInstanceOf(JsonException.class);
    }
  }

  @Test
  void textAsLongAsTheBufferComesWhole() {
    for (int length = 4_070; length < 4_110; length++) {
      String plain = "x".repeat(length);

      assertThat(read("\\n" + plain, JsonOptions.DEFAULT)).isEqualTo("\n" + plain);
      assertThat(read(plain + "\\n", JsonOptions.DEFAULT)).isEqualTo(plain + "\n");
      assertThat(read("\\t".repeat(length), JsonOptions.DEFAULT)).isEqualTo("\t".repeat(length));
    }
  }

  @Test
  void theLimitCountsAnEscapeAsOneCharacter() {
    for (int limit = 1; limit < 20; limit++) {
      JsonOptions options = JsonOptions.DEFAULT.withMaxStringLength(limit);
      String longest = "\\n" + "x".repeat(limit - 1);

      assertThat(read(longest, options)).hasSize(limit);
      assertThatThrownBy(() -> read(longest + "x", options))
          .hasMessageContaining("MaxStringLength");
      assertThatThrownBy(() -> read(longest + "\\n", options))
          .hasMessageContaining("MaxStringLength");
    }
  }
}
