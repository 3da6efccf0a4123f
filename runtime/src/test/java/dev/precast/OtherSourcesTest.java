package dev.precast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.testing.Outcome;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** Reading characters, a buffer, and a part of an array. */
class OtherSourcesTest {
  private static final JsonCodec<JsonValue> TREE = JsonValue.CODEC;

  private static Reader inPieces(String text, int size) {
    return new StringReader(text) {
      @Override
      public int read(char[] into, int from, int length) throws IOException {
        return super.read(into, from, Math.min(length, size));
      }
    };
  }

  @Property
  void aReaderGivesWhatAStringDoes(
      @ForAll
          @StringLength(max = 6)
          @Chars({'"', ',', '1', '\n', '\0', '\u00e9', '\ud83d', '\ude00', '\uFEFF'})
          String text,
      @ForAll @IntRange(min = 1, max = 4) int size) {
    for (String json : List.of(text, '"' + text + '"', "[\"\ud83d\ude00\"," + text + "]")) {
      assertThat(Outcome.of(() -> TREE.read(inPieces(json, size))))
          .isEqualTo(Outcome.of(() -> TREE.read(json)));
    }
  }

  @Test
  void aReaderMayBeLongAndWhatItThrowsComesThrough() throws IOException {
    String text = "\u540d\ud83d\ude00a".repeat(50_000);
    Reader closed = new StringReader("1");
    closed.close();

    assertThat(JsonCodecs.STRING.read(new StringReader('"' + text + '"'))).isEqualTo(text);
    assertThatIOException().isThrownBy(() -> TREE.read(closed));
  }

  @Test
  void onlyTheGivenBytesAreRead() {
    byte[] bytes = "x12345x".getBytes(UTF_8);
    ByteBuffer direct = ByteBuffer.allocateDirect(7).put(bytes).position(2).limit(5);

    assertThat(JsonCodecs.INTEGER.read(bytes, 2, 3)).isEqualTo(234);
    assertThat(JsonCodecs.INTEGER.read(direct.asReadOnlyBuffer())).isEqualTo(234);
    assertThat(JsonCodecs.INTEGER.read(direct)).isEqualTo(234);
    assertThat(direct.position()).isEqualTo(2);
    assertThatThrownBy(() -> TREE.read(bytes, 5, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> TREE.read(bytes, 4, 3)).hasMessageContaining("column 3");
  }
}
