package dev.precast.internal;

import java.io.IOException;
import java.io.OutputStream;

/** Indents compact JSON on its way to a stream, so that the writer need not know of indentation. */
final class Indenter extends OutputStream {
  private final OutputStream out;
  private final String indent;
  private final byte[] buf = new byte[4096];
  private int count;
  private int depth;
  private boolean inString;
  private boolean escaped;
  private boolean justOpened;

  Indenter(OutputStream out, String indent) {
    this.out = out;
    this.indent = indent;
  }

  @Override
  public void write(int c) throws IOException {
    if (inString) {
      inString = escaped || c != '"';
      escaped = !escaped && c == '\\';
      put(c);
      return;
    }
    boolean closes = c == '}' || c == ']';
    depth -= closes ? 1 : 0;
    // An empty object or array stays on its line.
    if (closes != justOpened) {
      newLine();
    }
    put(c);
    inString = c == '"';
    justOpened = c == '{' || c == '[';
    depth += justOpened ? 1 : 0;
    if (c == ',') {
      newLine();
    } else if (c == ':') {
      put(' ');
    }
  }

  private void newLine() throws IOException {
    put('\n');
    for (int i = 0; i < depth * indent.length(); i++) {
      put(indent.charAt(i % indent.length()));
    }
  }

  private void put(int c) throws IOException {
    if (count == buf.length) {
      out.write(buf, 0, count);
      count = 0;
    }
    buf[count++] = (byte) c;
  }

  @Override
  public void flush() throws IOException {
    out.write(buf, 0, count);
    count = 0;
    out.flush();
  }
}
