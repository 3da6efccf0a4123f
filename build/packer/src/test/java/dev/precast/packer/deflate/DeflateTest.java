package dev.precast.packer.deflate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflateTest {
  private static void assertInflates(byte[] content, int... breaks) throws IOException {
    InputStream deflated = new ByteArrayInputStream(Deflate.compress(content, breaks));
    assertThat(new InflaterInputStream(deflated, new Inflater(true)).readAllBytes())
        .isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 11, 258, 259, 260, 1000})
  void runsOfOneByteInflate(int length) throws IOException {
    assertInflates(new byte[length], 0, length / 2, length);
  }

  @Test
  void copiesOfAnyLengthAndDistanceInflate() throws IOException {
    Random random = new Random(1);
    byte[] content = new byte[70_000];
    random.nextBytes(content);
    for (int at = 1; at < content.length - 300; at += 300) {
      int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(17)));
      for (int i = at; i < at + at / 300 + 30; i++) {
        content[i] = content[i - distance];
      }
    }
    assertInflates(content);
  }

  @Test
  void smallAlphabetsInflateWhereverTheBreaksAre() throws IOException {
    Random random = new Random(2);
    for (int alphabet = 2; alphabet < 256; alphabet += 11) {
      byte[] content = new byte[600];
      for (int i = 0; i < content.length; i++) {
        content[i] = (byte) random.nextInt(i < 300 ? alphabet : 256 - alphabet);
      }
      assertInflates(content, 300, random.nextInt(600));
    }
  }

  @Test
  void noWordIsLongerThanTheLimit() {
    Code code = Code.of(IntStream.range(0, 19).map(symbol -> 1 << symbol).toArray(), 7);
    assertThat(IntStream.of(code.usedLengths()).map(length -> 128 >> length).sum()).isEqualTo(128);
    assertThat(IntStream.of(code.usedLengths()).max()).hasValue(7);
  }

  @Test
  void beatsZlibOnAClassFile() throws IOException {
    try (InputStream in = Parser.class.getResourceAsStream("Parser.class")) {
      byte[] content = in.readAllBytes();
      Deflater zlib = new Deflater(Deflater.BEST_COMPRESSION, true);
      zlib.setInput(content);
      zlib.finish();
      assertThat(Deflate.compress(content)).hasSizeLessThan(zlib.deflate(new byte[content.length]));
      assertInflates(content);
    }
  }
}
