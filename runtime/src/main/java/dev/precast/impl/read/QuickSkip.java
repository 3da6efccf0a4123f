package dev.precast.impl.read;

import dev.precast.impl.text.Escapes;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Utf8;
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

  /**
   * Returns the end of a string, or -1 if it is wrong, long, not all at hand, or has an escape of
   * six characters.
   */
  static int stringEnd(Source source, byte[] buf, int quote, int lastWord) {
    int p = PlainText.end(buf, quote + 1, lastWord);
    if (p < lastWord && buf[p] != '"') {
      p = closingQuote(buf, p, lastWord);
    }
    return p < lastWord && p - quote <= source.maxStringLength() ? p + 1 : -1;
  }

  /** Goes on from the first byte that is not plain. If it gives up, it returns the last word. */
  private static int closingQuote(byte[] buf, int from, int lastWord) {
    int p = from;
    while (p < lastWord && buf[p] != '"') {
      int next;
      if (buf[p] == '\\') {
        next = Escapes.unescape(buf[p + 1]) < 0 ? -1 : PlainText.end(buf, p + 2, lastWord);
      } else {
        next = Utf8.end(buf, p, lastWord);
      }
      p = next > p ? next : lastWord;
    }
    return p;
  }
}
