package dev.precast.impl.write;

import java.io.IOException;
import java.io.OutputStream;

/** Indents compact JSON. */
final class Indenter extends ByteFilter {
  private final String indent;
  private int depth;
  private boolean inString;
  private boolean escaped;
  private boolean justOpened;

  Indenter(OutputStream out, String indent) {
    super(out);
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
}
