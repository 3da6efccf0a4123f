package dev.precast.impl.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonOptions;
import dev.precast.impl.Pool;
import dev.precast.impl.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads whole documents: finds the encoding, runs the codec, and checks that nothing follows. */
public final class Reading {
  private static final Pool<Tokenizer> POOL = new Pool<>();

  /**
   * How much more to read a byte at a time. A JVM takes longer to set up {@link Words} than to read
   * this much without, so a program that reads little never waits for it. Threads may race on it.
   */
  private static int bytesWithoutWords = 2048;

  private Reading() {}

  public static <T extends @Nullable Object> T read(
      JsonCodec<T> codec, byte[] json, JsonOptions options) {
    Tokenizer tokenizer = open(json, options);
    try {
      if (!startsAsUsual(json)) {
        Framing.detectEncoding(tokenizer.source());
        Framing.start(tokenizer.source(), false);
      }
      return value(tokenizer, codec);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw tokenizer.source().locate(e);
    } finally {
      close(tokenizer);
    }
  }

  public static <T extends @Nullable Object> T read(
      JsonCodec<T> codec, String json, JsonOptions options) {
    // The JDK's encoders would put a question mark in place of a lone surrogate.
    boolean isWellFormed = !hasLoneSurrogate(json);
    byte[] bytes = isWellFormed ? json.getBytes(UTF_8) : littleEndianUnits(json);
    Tokenizer tokenizer = open(bytes, options);
    try {
      if (!isWellFormed) {
        tokenizer.source().transcode(2, false);
      }
      if (!isWellFormed || !startsAsUsual(bytes)) {
        Framing.start(tokenizer.source(), false);
      }
      return value(tokenizer, codec);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw tokenizer.source().locate(e);
    } finally {
      close(tokenizer);
    }
  }

  public static <T extends @Nullable Object> T read(
      JsonCodec<T> codec, InputStream json, JsonOptions options) throws IOException {
    return read(codec, Objects.requireNonNull(json), false, options);
  }

  public static <T extends @Nullable Object> T read(
      JsonCodec<T> codec, Reader json, JsonOptions options) throws IOException {
    return read(codec, new CharStream(json), true, options);
  }

  private static <T extends @Nullable Object> T read(
      JsonCodec<T> codec, InputStream json, boolean isChars, JsonOptions options)
      throws IOException {
    Tokenizer tokenizer = take();
    try {
      tokenizer.open(json, options);
      // A stream loads words from the start, so later arrays have nothing left to wait for.
      spend(Integer.MAX_VALUE);
      if (isChars) {
        tokenizer.source().transcode(2, false);
      } else {
        Framing.detectEncoding(tokenizer.source());
      }
      Framing.start(tokenizer.source(), false);
      return value(tokenizer, codec);
    } catch (RuntimeException | StackOverflowError e) {
      throw tokenizer.source().locate(e);
    } finally {
      close(tokenizer);
    }
  }

  /** Returns a cursor over the array that these steps of a pointer lead to. */
  public static <T extends @Nullable Object> JsonCursor<T> array(
      JsonCodec<T> codec, InputStream json, String[] steps, JsonOptions options) {
    return new ArrayCursor<>(codec, json, steps, options);
  }

  public static <T extends @Nullable Object> JsonCursor<T> lines(
      JsonCodec<T> codec, InputStream json, JsonOptions options) {
    return new LineCursor<>(codec, json, options);
  }

  private static <T extends @Nullable Object> T value(Tokenizer tokenizer, JsonCodec<T> codec)
      throws IOException {
    T value = tokenizer.input().read(codec);
    Framing.end(tokenizer.source());
    return value;
  }

  /** Returns whether the bytes open an object or an array in UTF-8, and so need no closer look. */
  private static boolean startsAsUsual(byte[] json) {
    return json.length > 1 && (json[0] == '{' || json[0] == '[') && json[1] != 0;
  }

  private static Tokenizer take() {
    Tokenizer pooled = POOL.take();
    return pooled == null ? new Tokenizer() : pooled;
  }

  private static Tokenizer open(byte[] json, JsonOptions options) {
    boolean isSpared = spend(json.length);
    Tokenizer tokenizer = take();
    tokenizer.open(json, options);
    if (isSpared) {
      tokenizer.source().avoidWords();
    }
    return tokenizer;
  }

  /** Takes a document's length off {@link #bytesWithoutWords}, and returns whether any is left. */
  private static boolean spend(int length) {
    int left = bytesWithoutWords;
    if (left > 0) {
      left = Math.max(left - length, 0);
      bytesWithoutWords = left;
    }
    return left > 0;
  }

  private static void close(Tokenizer tokenizer) {
    tokenizer.close();
    POOL.give(tokenizer);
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

  private static byte[] littleEndianUnits(String text) {
    byte[] units = new byte[text.length() * 2];
    for (int i = 0; i < units.length; i++) {
      units[i] = (byte) (text.charAt(i / 2) >> (i % 2 * 8));
    }
    return units;
  }
}
