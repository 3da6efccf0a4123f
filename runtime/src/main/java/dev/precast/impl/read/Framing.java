package dev.precast.impl.read;

import java.io.IOException;

/** What comes before and after a document's value. */
final class Framing {
  private static final String UTF_8_BYTE_ORDER_MARK = "\357\273\277";

  private Framing() {}

  /** Switches to UTF-16 or UTF-32 if the input is in one of them. */
  static void detectEncoding(Source source) throws IOException {
    // JSON starts with an ASCII character or a byte-order mark, so two bytes give it away.
    int first = source.byteAt(0);
    int second = source.byteAt(1);
    if (first == 0 ? second >= 0 : first == 0xFE && second == 0xFF) {
      source.transcode(second == 0 ? 4 : 2, true);
    } else if (second == 0 || (first == 0xFF && second == 0xFE)) {
      source.transcode(source.byteAt(2) == 0 && source.byteAt(3) == 0 ? 4 : 2, false);
    }
  }

  /** Passes over a byte-order mark, and refuses files of other kinds. */
  static void start(Source source, boolean mayBeEmpty) throws IOException {
    if (source.startsWith(UTF_8_BYTE_ORDER_MARK)) {
      source.skipByteOrderMark();
    }
    Diagnosis.checkStart(source, mayBeEmpty);
  }

  /** Checks that only white space is left. */
  static void end(Source source) throws IOException {
    // Asking peek about the end would make the JIT keep peek's slow path in every reader.
    if (source.byteAt(0) < 0) {
      return;
    }
    int c = source.peek();
    if (c >= 0) {
      throw "{[\"-0123456789tfn".indexOf(c) >= 0
          ? source.errorHere("A second value follows the first; for JSON Lines use readLines")
          : Diagnosis.unexpected(source, "the end of the input");
    }
  }
}
