package dev.precast.impl.read;

import dev.precast.impl.text.Escapes;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;

/**
 * The fast path for skipping an object or an array. It checks the grammar with its position in a
 * local variable and its nesting in the bits of a long, and keeps no path. So it reports no error:
 * at anything wrong or unusual it gives up, and {@link Skipper} goes over the value with care.
 */
final class QuickSkip {
  private QuickSkip() {}

  /**
   * Returns where the object or array at the position ends. If it gives up, it returns the bitwise
   * complement of how far it got. Either way it leaves the position alone.
   */
  static int end(Source source) {
    byte[] buf = source.bytes();
    int lastWord = source.lastWord();
    int maxDepth = Math.min(source.options().maxDepth() - source.depth(), Long.SIZE);
    int depth = 0;
    // One bit for each open level, the innermost lowest. It is set for an object.
    long objects = 0;
    boolean nameIsDue = false;
    int p = source.position();
    while (p < lastWord) {
      int c = buf[p];
      int end;
      if (c == '"') {
        end = stringEnd(source, buf, p, lastWord);
        if (nameIsDue && end >= 0) {
          if (buf[end] != ':' && ((end = source.spaceEnd(end)) >= lastWord || buf[end] != ':')) {
            return ~p;
          }
          nameIsDue = false;
          p = end + 1;
          continue;
        }
      } else if (c <= ' ' && (end = source.spaceEnd(p)) > p) {
        p = end;
        continue;
      } else if (nameIsDue) {
        return ~p;
      } else if (c == '{' || c == '[') {
        end = buf[p + 1] > ' ' ? p + 1 : source.spaceEnd(p + 1);
        if (depth >= maxDepth || end >= lastWord) {
          return ~p;
        }
        // A closing bracket is two past its opening one in ASCII.
        if (buf[end] != c + 2) {
          nameIsDue = c == '{';
          objects = objects << 1 | (nameIsDue ? 1 : 0);
          depth++;
          p = end;
          continue;
        }
        end++;
      } else {
        end = c > '9' ? Literals.end(Words.get(buf, p), p) : QuickNumbers.end(source, p, c);
      }
      if (end < 0) {
        return ~p;
      }
      // A value has ended. Close what ends with it, up to the comma before the next.
      for (p = end; depth > 0 && p < lastWord && buf[p] != ','; ) {
        if (buf[p] == ((objects & 1) != 0 ? '}' : ']')) {
          objects >>>= 1;
          depth--;
          p++;
        } else if ((end = source.spaceEnd(p)) > p) {
          p = end;
        } else {
          return ~p;
        }
      }
      if (depth == 0) {
        return p;
      }
      nameIsDue = (objects & 1) != 0;
      p++;
    }
    return ~p;
  }

  /** Returns the end of a string, or -1 if it has anything that {@link #specialLength} leaves. */
  private static int stringEnd(Source source, byte[] buf, int quote, int lastWord) {
    int p = PlainText.end(buf, quote + 1, lastWord);
    while (p < lastWord && buf[p] != '"') {
      int length = specialLength((int) Words.get(buf, p));
      if (length == 0) {
        return -1;
      }
      p = PlainText.end(buf, p + length, lastWord);
    }
    return p < lastWord && p - quote <= source.maxStringLength() ? p + 1 : -1;
  }

  /**
   * Returns the length of the two-character escape, or the UTF-8 character of two or three bytes,
   * that these bytes start with. For anything else it returns 0.
   */
  private static int specialLength(int bytes) {
    if ((byte) bytes == '\\') {
      return Escapes.unescape((byte) (bytes >> 8)) >= 0 ? 2 : 0;
    }
    if ((bytes & 0xC0E0) == 0x80C0) {
      // A character below 0x80 has a shorter form.
      return (bytes & 0x1E) != 0 ? 2 : 0;
    }
    // The top five bits of a character are 0 if it has a shorter form, and 11011 in a surrogate.
    int top = bytes & 0x200F;
    return (bytes & 0xC0C0F0) == 0x8080E0 && top != 0 && top != 0x200D ? 3 : 0;
  }
}
