package dev.precast.impl.read;

import dev.precast.impl.text.Excerpts;
import java.io.IOException;

/** The grammar of numbers, in the input and in a string. */
final class NumberSyntax {
  private NumberSyntax() {}

  /** Checks the number at the position, brings it all into the buffer, and returns its length. */
  static int measure(Source source) throws IOException {
    int sign = source.byteAt(0) == '-' ? 1 : 0;
    int end = digitRun(source, sign, sign);
    if (source.byteAt(sign) == '0' && end > sign + 1) {
      throw source.errorHere("A number may not start with a zero before another digit");
    }
    int nonDigits = sign;
    if (source.byteAt(end) == '.') {
      end = digitRun(source, end + 1, ++nonDigits);
    }
    if ((source.byteAt(end) | 0x20) == 'e') {
      int next = source.byteAt(end + 1);
      int marks = next == '-' || next == '+' ? 2 : 1;
      end = digitRun(source, end + marks, nonDigits + marks);
    }
    return end;
  }

  /**
   * Returns where a run of one or more digits ends.
   *
   * @param nonDigits how many signs, points and exponent marks came before; the limit ignores them
   */
  private static int digitRun(Source source, int from, int nonDigits) throws IOException {
    int maxDigits = source.options().maxNumberDigits();
    int end = from;
    while (isDigit(source.byteAt(end))) {
      if (++end - nonDigits > maxDigits) {
        throw source.errorHere(Excerpts.tooManyDigits(maxDigits));
      }
    }
    if (end == from) {
      throw Diagnosis.unexpectedByte(source, end, "a digit in a number");
    }
    return end;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns whether a text has the grammar of a number. */
  static boolean isNumber(String text) {
    int sign = text.startsWith("-") ? 1 : 0;
    int end = text.startsWith("0", sign) ? sign + 1 : textDigitsEnd(text, sign);
    if (text.startsWith(".", end)) {
      end = textDigitsEnd(text, end + 1);
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      boolean signed = text.startsWith("-", end + 1) || text.startsWith("+", end + 1);
      end = textDigitsEnd(text, end + (signed ? 2 : 1));
    }
    return end == text.length();
  }

  /** Returns where one or more digits end, or -1 if there is none. */
  private static int textDigitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end > from ? end : -1;
  }
}
