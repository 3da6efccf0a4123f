package dev.precast.impl.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;

/** The characters of a reader, as the bytes of little-endian UTF-16. */
final class CharStream extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[2048];

  // Both count bytes.
  private int pos;
  private int limit;

  CharStream(Reader reader) {
    this.reader = Objects.requireNonNull(reader);
  }

  @Override
  public int read() throws IOException {
    while (pos == limit) {
      pos = 0;
      limit = 2 * reader.read(chars);
    }
    return limit < 0 ? -1 : chars[pos / 2] >> (pos++ % 2 * 8) & 0xFF;
  }

  /** Waits for the reader only while there is nothing to return. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    for (int b; count < length && (count == 0 || pos < limit) && (b = read()) >= 0; count++) {
      into[offset + count] = (byte) b;
    }
    return limit < 0 ? -1 : count;
  }
}
