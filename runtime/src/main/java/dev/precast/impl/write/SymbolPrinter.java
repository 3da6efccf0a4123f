package dev.precast.impl.write;

import dev.precast.impl.text.Words;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes strings that documents repeat many times, such as the keys of maps and the names of enum
 * constants. It remembers the bytes of the short ones, and holds on to those strings.
 */
public final class SymbolPrinter {
  private static final int SLOTS = 256;

  /** The longest text that three words hold with its quotes and a comma. */
  private static final int MAX_LENGTH = 21;

  /** More than {@link ScalarPrinter} asks for to write such a text. */
  private static final int ROOM = 256;

  /** Recent plain texts, by their hashes. */
  private final @Nullable String[] texts = new String[SLOTS];

  /** Three words for each of those. */
  private final long[] words = new long[3 * SLOTS];

  SymbolPrinter() {}

  /** Writes a map's key and its colon. */
  public void printKey(Buffer buffer, String text) throws IOException {
    if (text.length() <= MAX_LENGTH) {
      buffer.memberAt(printShort(buffer, text));
    } else {
      long start = buffer.length();
      ScalarPrinter.print(buffer, text);
      buffer.memberFrom(start, text);
    }
    buffer.replaceLast(':');
  }

  /** Writes a value and its comma. */
  public void printValue(Buffer buffer, String text) throws IOException {
    if (text.length() <= MAX_LENGTH) {
      printShort(buffer, text);
    } else {
      ScalarPrinter.print(buffer, text);
    }
  }

  /** Writes a text and a comma, and returns where they start. */
  private int printShort(Buffer buffer, String text) throws IOException {
    // With this much room the buffer will not move while the text is written.
    int start = buffer.room(ROOM);
    byte[] buf = buffer.bytes();
    int plainEnd = start + text.length() + 3;
    int slot = text.hashCode() & (SLOTS - 1);
    if (text.equals(texts[slot])) {
      for (int i = 0; i < 3; i++) {
        Words.put(buf, start + 8 * i, words[3 * slot + i]);
      }
      buffer.moveTo(plainEnd);
    } else {
      ScalarPrinter.print(buffer, text);
      if (buffer.position() == plainEnd) {
        texts[slot] = text;
        for (int i = 0; i < 3; i++) {
          words[3 * slot + i] = Words.get(buf, start + 8 * i);
        }
      }
    }
    return start;
  }
}
