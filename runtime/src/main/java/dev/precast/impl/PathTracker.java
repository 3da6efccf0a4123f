package dev.precast.impl;

import dev.precast.JsonPointer;
import dev.precast.impl.text.Escapes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the open objects and arrays of a document that is being read or written. The owner of the
 * buffer extends it, and does not hold one: a further load for each token costs 4% of the speed.
 *
 * <p>Each level has one number, its mark, from which a pointer can be worked out when an error
 * needs one. A mark from zero up is the position in the buffer of the current member's name, so
 * that no string is made for a name that nobody asks for. The negative marks are listed below.
 */
public abstract class PathTracker {
  /** The current member's name is in {@link #names}. */
  private static final int NAMED = -1;

  /** An object with no current member. */
  private static final int NO_MEMBER = -2;

  /** An array before its first element. Each element takes one off. */
  private static final int NO_ELEMENT = -3;

  private static final int FIRST_CAPACITY = 16;
  private static final int MAX_KEPT_CAPACITY = 512;

  /** The mark of the innermost level. */
  private long mark = NO_MEMBER;

  private long[] outerMarks = new long[FIRST_CAPACITY];
  private @Nullable String[] names = new String[FIRST_CAPACITY + 1];
  private boolean hasNames;
  private int depth;
  private int maxDepth;

  /** The depth at which the arrays are full or the limit is reached, so one test serves both. */
  private int depthGuard;

  protected PathTracker() {}

  /** Lets go of the names, and of the large arrays that a deep document needed. */
  public final void forgetNames() {
    if (outerMarks.length > MAX_KEPT_CAPACITY) {
      outerMarks = new long[FIRST_CAPACITY];
      names = new String[FIRST_CAPACITY + 1];
    } else if (hasNames) {
      Arrays.fill(names, null);
    }
    hasNames = false;
  }

  /** Leaves every level. */
  public final void resetPath(int maxDepth) {
    depth = 0;
    mark = NO_MEMBER;
    this.maxDepth = maxDepth;
    depthGuard = Math.min(outerMarks.length, maxDepth);
  }

  public final int depth() {
    return depth;
  }

  public final boolean inArray() {
    return mark <= NO_ELEMENT;
  }

  /** Returns whether the limit on depth allows one more level. */
  public final boolean canEnter() {
    return depth < maxDepth;
  }

  /** Opens an object, or returns false if that would pass the limit on depth. */
  public final boolean enterObject() {
    return enter(NO_MEMBER);
  }

  /** Opens an array, or returns false if that would pass the limit on depth. */
  public final boolean enterArray() {
    return enter(NO_ELEMENT);
  }

  private boolean enter(int newMark) {
    if (depth >= depthGuard && !grow()) {
      return false;
    }
    outerMarks[depth++] = mark;
    mark = newMark;
    return true;
  }

  private boolean grow() {
    if (!canEnter()) {
      return false;
    }
    outerMarks = Arrays.copyOf(outerMarks, depth * 2);
    names = Arrays.copyOf(names, depth * 2 + 1);
    depthGuard = Math.min(outerMarks.length, maxDepth);
    return true;
  }

  public final void leave() {
    mark = outerMarks[--depth];
  }

  public final void nextElement() {
    mark--;
  }

  /** Notes that the object has no current member, as while a name is being read. */
  public final void noMember() {
    mark = NO_MEMBER;
  }

  /** Notes the current member by the position of its name's opening quote in the buffer. */
  public final void memberAt(int quote) {
    mark = quote;
  }

  /** Notes the current member by its name, where the buffer cannot be trusted to keep it. */
  public final void member(String name) {
    names[depth] = name;
    hasNames = true;
    mark = NAMED;
  }

  /** Returns what {@link #memberAt} was given, or a negative number if the name is not there. */
  public final int memberPosition() {
    return inArray() ? -1 : (int) mark;
  }

  /** Returns the current member's name, or null if there is none. */
  public final @Nullable String memberName(byte[] buf) {
    return nameAt(depth, buf);
  }

  /** Returns the RFC 6901 pointer to the current value. */
  protected final String pointer(byte[] buf) {
    return pointer(buf, 0);
  }

  /** Returns the same without the steps of the outermost levels. */
  public final String pointer(byte[] buf, int leftOut) {
    StringBuilder pointer = new StringBuilder();
    for (int level = leftOut + 1; level <= depth; level++) {
      String name = nameAt(level, buf);
      if (name != null) {
        pointer.append(JsonPointer.append("", name));
      } else if (markAt(level) < NO_ELEMENT) {
        pointer.append('/').append(NO_ELEMENT - 1 - markAt(level));
      }
    }
    return pointer.toString();
  }

  /** Prepares for the buffer to drop its first bytes, and saves the names that are among them. */
  protected final void beforeDiscarding(byte[] buf, int count) {
    for (int level = 1; level <= depth; level++) {
      long at = markAt(level);
      if (at >= count) {
        at -= count;
      } else if (at >= 0) {
        names[level] = nameAt(level, buf);
        hasNames = true;
        at = NAMED;
      }
      if (level == depth) {
        mark = at;
      } else {
        outerMarks[level] = at;
      }
    }
  }

  private long markAt(int level) {
    return level == depth ? mark : outerMarks[level];
  }

  private @Nullable String nameAt(int level, byte[] buf) {
    long at = markAt(level);
    return at >= 0 ? Escapes.decodeAt(buf, (int) at) : at == NAMED ? names[level] : null;
  }
}
