package dev.precast.impl.read;

import dev.precast.impl.EncodedName;
import dev.precast.impl.text.PlainText;
import dev.precast.impl.text.Words;
import dev.precast.internal.Input;
import dev.precast.internal.Names;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds which of the names that a reader declares comes next in an object. */
public final class MemberMatcher {
  private final Skipper skipper;

  /** The state of a cheap generator of random bits. It goes on from document to document. */
  private int random;

  MemberMatcher(Skipper skipper) {
    this.skipper = skipper;
  }

  /** Does the work of {@link Input#nextMember(Names, int)}. */
  public static int next(Tokenizer tokenizer, Source source, NameOrder order, int last)
      throws IOException {
    EncodedName name = order.after(last);
    int p = source.position();
    byte[] buf = source.bytes();
    if (p < source.lastWord() - name.reach()
        && name.isAt(Words.get(buf, p) ^ source.separator(), buf, p)
        && name.length() <= source.maxStringLength()) {
      StructureScanner.passName(source, p, p + name.length() + 1);
      return name.index();
    }
    return StructureScanner.leaveIfEnded(source)
        ? Input.END
        : tokenizer.members().take(source, order.declared(), order, last);
  }

  /**
   * Consumes the next name and its colon and returns its index, or leaves the object.
   *
   * @param order what to learn from the name, if anything
   * @param last the index of the name before, for the order
   */
  private int take(Source source, NameTable names, @Nullable NameOrder order, int last)
      throws IOException {
    byte[] buf = source.bytes();
    int lastWord = source.lastWord();
    int p = source.position();
    EncodedName expected = order == null ? null : order.after(last);
    EncodedName name = null;
    if (p < lastWord && buf[p + 1] <= ' ') {
      p = StructureScanner.skipSpaceBeforeName(source);
      if (expected != null && StructureScanner.comesNext(source, expected)) {
        name = expected;
      }
    }
    int hash = 0;
    if (name == null && p < lastWord - 1) {
      hash = NameTable.hash(buf, p + 2, lastWord);
      name = names.find(hash, source);
      if (name == null && order != null) {
        name = order.findUnknown(hash, source);
      }
    }
    if (name != null && name.length() <= source.maxStringLength()) {
      StructureScanner.passComingName(source, name);
      if (order != null && name != expected && order.shouldCorrect(last, nextRandom())) {
        order.correct(last, name);
      }
      return name.index();
    }
    if (name != null || !StructureScanner.passPlainName(source)) {
      // Any spelling, wherever the buffer ends.
      return StructureScanner.hasMember(source)
          ? StructureScanner.takeName(source, names)
          : Input.END;
    }
    // The separator, two quotes and the colon are not part of the name.
    int length = source.position() - p - 4;
    if (order != null
        && order.hasRoomFor(hash, length)
        && order.shouldCorrect(last, nextRandom())) {
      name = order.addUnknown(hash, PlainText.string(buf, p + 2, length));
      order.correct(last, name);
      return name.index();
    }
    return Input.UNKNOWN;
  }

  private int nextRandom() {
    random = random * 1_664_525 + 1_013_904_223;
    return random >>> 16;
  }

  /** See {@link Input#select}. */
  public int select(Source source, NameTable names) throws IOException {
    return StructureScanner.leaveIfEnded(source) ? Input.END : take(source, names, null, 0);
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
