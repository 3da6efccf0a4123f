package dev.precast.impl.write;

import java.io.IOException;
import java.io.OutputStream;

/** Changes compact JSON on its way to a stream, so that the printers need not know of an option. */
abstract class ByteFilter extends OutputStream {
  private final OutputStream out;
  private final byte[] buf = new byte[4096];
  private int count;

  ByteFilter(OutputStream out) {
    this.out = out;
  }

  /** Passes one byte on. */
  final void put(int c) throws IOException {
    if (count == buf.length) {
      out.write(buf, 0, count);
      count = 0;
    }
    buf[count++] = (byte) c;
  }

  @Override
  public final void flush() throws IOException {
    out.write(buf, 0, count);
    count = 0;
    out.flush();
  }
}
