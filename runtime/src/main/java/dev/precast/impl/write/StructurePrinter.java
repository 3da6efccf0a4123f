package dev.precast.impl.write;

import dev.precast.impl.EncodedName;
import dev.precast.impl.text.Excerpts;
import dev.precast.impl.text.Words;
import java.io.IOException;

/**
 * Writes brackets and names. Every value is followed by a comma, which the end of its object or
 * array overwrites, so that nothing need know whether it comes first.
 */
public final class StructurePrinter {
  private StructurePrinter() {}

  /** Opens an object or an array. */
  public static void begin(Buffer buffer, char bracket) throws IOException {
    int p = buffer.room(1);
    if (!(bracket == '{' ? buffer.enterObject() : buffer.enterArray())) {
      throw buffer.error(Excerpts.tooDeep(buffer.depth()));
    }
    buffer.bytes()[p] = (byte) bracket;
    buffer.moveTo(p + 1);
  }

  /** Writes an array that has no elements. */
  public static void emptyArray(Buffer buffer) throws IOException {
    if (!buffer.canEnter()) {
      throw buffer.error(Excerpts.tooDeep(buffer.depth()));
    }
    buffer.append('[' | ']' << 8 | ',' << 16, 3);
  }

  /** Closes an object or an array. */
  public static void end(Buffer buffer, char bracket) throws IOException {
    int p = buffer.room(2);
    byte[] buf = buffer.bytes();
    if (buf[p - 1] == ',') {
      p--;
    }
    Words.put(buf, p, bracket | ',' << 8);
    buffer.moveTo(p + 2);
    buffer.leave();
  }

  /**
   * Writes a name that is given as words, with zeros behind its colon. It asks for no room: a name
   * follows a brace or a value, either of which has left {@link Buffer#SPARE} bytes.
   */
  public static void name(Buffer buffer, long first, long second, long third) {
    int start = buffer.position();
    byte[] buf = buffer.bytes();
    int p = start;
    long last = first;
    if (second != 0) {
      Words.put(buf, p, last);
      p += 8;
      last = second;
    }
    if (third != 0) {
      Words.put(buf, p, last);
      p += 8;
      last = third;
    }
    Words.put(buf, p, last);
    buffer.memberAt(start);
    buffer.moveTo(p + 8 - (Long.numberOfLeadingZeros(last) >>> 3));
  }

  /** Writes a name of any length. */
  public static void name(Buffer buffer, EncodedName name) throws IOException {
    int p = buffer.room(name.length());
    name.copyTo(buffer.bytes(), p);
    buffer.memberAt(p);
    buffer.moveTo(p + name.length());
  }

  /**
   * Prepares for an object whose members are to join the current one, and returns what {@link
   * #endFlattened} needs. That object takes the current one's place in the buffer.
   */
  public static int beginFlattened(Buffer buffer) {
    buffer.hold();
    buffer.leave();
    return buffer.position();
  }

  /** Takes the braces off the object that was written since {@link #beginFlattened}. */
  public static void endFlattened(Buffer buffer, int start) {
    buffer.enterObject();
    buffer.release();
    // The bytes are "{members}," or "{},". Only the members stay, and a comma if there are any.
    byte[] buf = buffer.bytes();
    int length = buffer.position() - start - 3;
    System.arraycopy(buf, start + 1, buf, start, length);
    buf[start + length] = ',';
    buffer.moveTo(length == 0 ? start : start + length + 1);
  }
}
