package dev.precast.impl.write;

import java.io.IOException;
import java.io.OutputStream;

/** Escapes what HTML or JavaScript would act on. In JSON those stand only inside strings. */
final class HtmlEscaper extends ByteFilter {
  /** The first two of the three bytes that U+2028 and U+2029 have in UTF-8. */
  private static final int LEAD = 0xE2;

  private static final int SECOND = 0x80;

  /** How many of those two are held back, until the third shows which character they start. */
  private int held;

  HtmlEscaper(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    int c = b & 0xFF;
    if (c == LEAD || (held == 1 && c == SECOND)) {
      held++;
      return;
    }
    if (held == 2 && (c == 0xA8 || c == 0xA9)) {
      escape(0x2000 | (c & 0x3F));
    } else if (c == '<' || c == '>' || c == '&' || c == '\'') {
      escape(c);
    } else {
      for (int i = 0; i < held; i++) {
        put(i == 0 ? LEAD : SECOND);
      }
      put(c);
    }
    held = 0;
  }

  private void escape(int c) throws IOException {
    put('\\');
    put('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      put(Character.forDigit(c >> shift & 0xF, 16));
    }
  }
}
