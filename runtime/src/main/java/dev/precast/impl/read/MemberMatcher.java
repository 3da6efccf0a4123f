package dev.precast.impl.read;

import dev.precast.impl.EncodedName;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;
import dev.precast.internal.Input;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds which of the names that a reader declares comes next in an object. */
public final class MemberMatcher {
  private final Skipper skipper;

  /**
   * The position of the last name that was guessed from its hash. If we get here again, that guess
   * was wrong, so compare in full.
   */
  private int guessedAt;

  MemberMatcher(Skipper skipper) {
    this.skipper = skipper;
  }

  void reset() {
    guessedAt = -1;
  }

  /** Does the work of {@link Input#nextMember}, whose caller has not found the usual end. */
  public int guessMember(Source source, NameTable names) throws IOException {
    byte[] buf = source.bytes();
    int lastWord = source.lastWord();
    int p = source.position();
    if (p < lastWord && buf[p + 1] <= ' ') {
      p = StructureScanner.skipSpaceBeforeName(source);
    }
    if (p < lastWord - 1 && p != guessedAt) {
      int index = names.guess(buf, p + 2, lastWord);
      if (index >= 0) {
        guessedAt = p;
        return index;
      }
    }
    return p != guessedAt && StructureScanner.passPlainName(source)
        ? Input.UNKNOWN
        : takeMember(source, names);
  }

  /** Takes a member in any spelling, wherever the buffer ends. */
  private int takeMember(Source source, NameTable names) throws IOException {
    guessedAt = -1;
    if (!StructureScanner.hasMember(source)) {
      return Input.END;
    }
    int index = StructureScanner.takeName(source, names);
    if (index >= 0) {
      StructureScanner.putBack(source);
    }
    return index;
  }

  /** Like {@link Input#nextMember}, but it consumes a name that is among these too. */
  public int select(Source source, NameTable names) throws IOException {
    int index;
    do {
      index = StructureScanner.leaveIfEnded(source) ? Input.END : guessMember(source, names);
    } while (index >= 0 && !StructureScanner.at(source, names.get(index)));
    return index;
  }

  /** Moves to the value of a member, skipping others, or leaves the object and returns false. */
  public boolean find(Source source, String name) throws IOException {
    while (StructureScanner.hasMember(source)) {
      if (StructureScanner.takeName(source, name)) {
        return true;
      }
      skipper.skipValue(source);
    }
    return false;
  }

  /** See {@link Input#nextBetween}. */
  public @Nullable String nextBetween(Source source, EncodedName before, EncodedName after) {
    int p = source.position();
    if (!isAt(source, before, p, '{') || source.depth() + 2 > source.options().maxDepth()) {
      return null;
    }
    int start = p + 1 + before.length();
    int end = PlainText.end(source.bytes(), start, source.lastWord());
    // The names and strings in the two texts must be within the limit too.
    if (!isAt(source, after, end, '"') || end + after.length() - p >= source.maxStringLength()) {
      return null;
    }
    source.moveTo(end + 1 + after.length());
    return PlainText.string(source.bytes(), start, end - start);
  }

  private boolean isAt(Source source, EncodedName text, int at, int first) {
    byte[] buf = source.bytes();
    return text.length() < source.lastWord() - at && text.isAt(Words.get(buf, at) ^ first, buf, at);
  }

  /**
   * Returns the coming object's string member that has one of the names, or null if it is absent or
   * null. Nothing is consumed, and the member's value becomes the anchor for errors.
   */
  public @Nullable String lookAhead(Source source, NameTable names) throws IOException {
    long start = source.hold();
    StructureScanner.beginObject(source);
    String found = null;
    long foundAt = start;
    for (int member; (member = select(source, names)) != Input.END; ) {
      if (member == Input.UNKNOWN) {
        skipper.skipValue(source);
      } else {
        found = Literals.skipNull(source) ? null : StringScanner.nextSymbol(source);
        foundAt = found == null ? start : source.anchor();
        if (!source.options().lastMemberWins()) {
          source.leave();
          break;
        }
      }
    }
    source.anchorAt(foundAt);
    skipper.rewind(source, start);
    source.release();
    return found;
  }
}
