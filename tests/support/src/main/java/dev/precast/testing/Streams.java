package dev.precast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.LongFunction;

/** Streams that hand over their bytes as a network might. */
public final class Streams {
  private Streams() {}

  /** Returns a stream of a text in UTF-8. */
  public static InputStream of(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Returns a stream on which no read crosses an offset. */
  public static InputStream cutAt(byte[] bytes, int offset) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, pos < offset ? Math.min(length, offset - pos) : length);
      }
    };
  }

  /** Returns a stream on which no read gets more than so many bytes. */
  public static InputStream inPieces(byte[] bytes, int size) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, size));
      }
    };
  }

  /** Returns a stream of a head, so many pieces that are made as they are read, and a tail. */
  public static Generated generate(
      String head, long count, LongFunction<String> piece, String tail) {
    return new Generated(count + 2, i -> i == 0 ? head : i > count ? tail : piece.apply(i - 1));
  }

  /** A stream that takes no memory, and counts what is read of it. */
  public static final class Generated extends InputStream {
    private final long pieces;
    private final LongFunction<String> piece;
    private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);
    private long next;
    private long consumed;

    private Generated(long pieces, LongFunction<String> piece) {
      this.pieces = pieces;
      this.piece = piece;
    }

    /** Returns how many bytes have been read. */
    public long consumed() {
      return consumed;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) {
      while (current.available() == 0 && next < pieces) {
        current = new ByteArrayInputStream(piece.apply(next++).getBytes(UTF_8));
      }
      int count = current.read(into, from, length);
      consumed += Math.max(count, 0);
      return count;
    }
  }
}
