package dev.precast.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads whole documents: finds the encoding, runs the codec, and checks that nothing follows. */
public final class Reading {
  private static final @Nullable Input[] POOL = new Input[Pool.SLOTS];

  /**
   * How much more to read a byte at a time. A JVM takes longer to set up {@link Words} than to read
   * this much without, so a program that reads little never waits for it. Threads may race on it.
   */
  private static int bytesWithoutWords = 2048;

  private Reading() {}

  public static <T> T read(JsonCodec<T> codec, byte[] json, JsonOptions options) {
    return readArray(codec, json, 0, options);
  }

  public static <T> T read(JsonCodec<T> codec, String json, JsonOptions options) {
    if (!hasLoneSurrogate(json)) {
      return readArray(codec, json.getBytes(UTF_8), 1, options);
    }
    // The JDK's encoders would put a question mark in its place.
    byte[] units = new byte[json.length() * 2];
    for (int i = 0; i < units.length; i++) {
      units[i] = (byte) (json.charAt(i / 2) >> (i % 2 * 8));
    }
    return readArray(codec, units, 2, options);
  }

  public static <T> T read(JsonCodec<T> codec, InputStream json, JsonOptions options)
      throws IOException {
    return document(codec, Source.NO_BYTES, Objects.requireNonNull(json), 0, options);
  }

  /** Returns a cursor over the array at a path, or with no path over JSON Lines. */
  public static <T> JsonCursor<T> cursor(
      JsonCodec<T> codec, InputStream json, String @Nullable [] path, JsonOptions options) {
    Input in = new Input();
    in.open(Source.NO_BYTES, Objects.requireNonNull(json), options);
    return new Cursor<>(codec, in, path);
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        if (text.codePointAt(i++) < 0x10000) {
          return true;
        }
      }
    }
    return false;
  }

  private static <T> T readArray(
      JsonCodec<T> codec, byte[] json, int unitSize, JsonOptions options) {
    try {
      return document(codec, json, null, unitSize, options);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static <T> T document(
      JsonCodec<T> codec,
      byte[] bytes,
      @Nullable InputStream stream,
      int unitSize,
      JsonOptions options)
      throws IOException {
    Input in = Pool.take(POOL);
    if (in == null) {
      in = new Input();
    }
    try {
      in.open(bytes, stream, options);
      if (bytesWithoutWords > 0) {
        spareWords(in, stream == null ? bytes.length : Integer.MAX_VALUE);
      }
      boolean usual = bytes.length > 1 && (bytes[0] | 0x20) == '{' && bytes[1] != 0;
      if (!usual || unitSize > 1) {
        start(in, unitSize, false);
      }
      T value = in.read(codec);
      end(in);
      return value;
    } catch (RuntimeException | StackOverflowError e) {
      throw in.locate(e);
    } catch (IOException e) {
      if (stream != null) {
        throw e;
      }
      throw in.locate(e);
    } finally {
      in.close();
      Pool.give(POOL, in);
    }
  }

  private static void spareWords(Input in, int length) {
    int left = Math.max(bytesWithoutWords - length, 0);
    bytesWithoutWords = left;
    if (left > 0) {
      in.lastWord = -1;
    }
  }

  /**
   * Deals with the encoding, a byte-order mark, and files of other kinds.
   *
   * @param unitSize 1 for UTF-8, 2 for little-endian UTF-16, or 0 if it is not known
   */
  static void start(Input in, int unitSize, boolean mayBeEmpty) throws IOException {
    if (unitSize == 2) {
      in.transcode(2, false);
    } else if (unitSize == 0) {
      // JSON starts with an ASCII character or a byte-order mark, so two bytes give it away.
      int first = in.byteAt(0);
      int second = in.byteAt(1);
      if (first == 0 ? second >= 0 : first == 0xFE && second == 0xFF) {
        in.transcode(second == 0 ? 4 : 2, true);
      } else if (second == 0 || (first == 0xFF && second == 0xFE)) {
        in.transcode(in.byteAt(2) == 0 && in.byteAt(3) == 0 ? 4 : 2, false);
      }
    }
    if (in.startsWith("\357\273\277")) {
      in.skipByteOrderMark();
    }
    Diagnosis.checkStart(in, mayBeEmpty);
  }

  static void end(Input in) throws IOException {
    // Not left to peek: the JIT drops its slow path from all readers while that is never taken.
    if (in.byteAt(0) < 0) {
      return;
    }
    int c = in.peek();
    if (c >= 0) {
      throw "{[\"-0123456789tfn".indexOf(c) >= 0
          ? in.errorHere("A second value follows the first; for JSON Lines use readLines", null)
          : Diagnosis.unexpected(in, "the end of the input");
    }
  }
}
