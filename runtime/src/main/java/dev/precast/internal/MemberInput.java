package dev.precast.internal;

import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The part of the tokenizer that recognises the members which a reader declares. */
public abstract class MemberInput extends StructureInput {
  /** In place of a position among names: the member has none of them. */
  public static final int UNKNOWN = -1;

  /** In place of a position among names: the object has ended. */
  public static final int END = -2;

  /** In place of a separator: the name that {@link #at} is to ask for stands before this colon. */
  private static final int TAKEN = '~';

  /** Where a member was last guessed from its hash. To come there again, the guess was wrong. */
  private int guessedAt;

  MemberInput() {}

  @Override
  void open(byte[] bytes, @Nullable InputStream from, JsonOptions options) {
    super.open(bytes, from, options);
    guessedAt = -1;
  }

  /**
   * The straight line: consumes this name and its colon if they come next, with the name spelled as
   * the writer would. False says nothing about whether the object has the member.
   */
  public final boolean at(Name name) throws IOException {
    NameWords words = (NameWords) name;
    int p = pos;
    int length = words.length();
    int room = Math.max(length - 7, 0);
    if (p < lastWord - room) {
      long word = Words.get(buf, p);
      if ((word & 0xFF00) <= ' ' << 8) {
        p = beforeName();
        word = p < lastWord - room ? Words.get(buf, p) : -1;
      }
      int before = separator;
      long difference = NameBytes.difference(words, word ^ before, buf, p);
      if (difference << 8 == 0) {
        passName(p, p + length, difference == 0 && before > ' ');
        return true;
      }
    }
    return separator == TAKEN && passColon();
  }

  private boolean passColon() {
    separator = ',';
    pos++;
    return true;
  }

  /**
   * Says how an object goes on. With {@link #END} it has been left, and with {@link #UNKNOWN} a
   * name and its colon have been consumed. For a position among the names, call {@link #at} with
   * that name, and if it returns false come back here.
   */
  public final int nextMember(Names names) throws IOException {
    if (separator == ',' && peek() == '}') {
      pos++;
      pop();
      return END;
    }
    return guessMember(names);
  }

  @OutOfLine
  private int guessMember(Names names) throws IOException {
    int p = pos;
    if (p < lastWord && buf[p + 1] <= ' ') {
      p = beforeName();
    }
    if (p < lastWord - 1 && p != guessedAt) {
      int index = names.guess(buf, p + 2, lastWord);
      if (index >= 0) {
        guessedAt = p;
        return index;
      }
    }
    return otherMember(names);
  }

  private int otherMember(Names names) throws IOException {
    return pos != guessedAt && plainName() >= 0 ? UNKNOWN : takeMember(names);
  }

  /** Takes a member in any spelling, wherever the buffer ends. */
  @OutOfLine
  private int takeMember(Names names) throws IOException {
    guessedAt = -1;
    if (!hasMember()) {
      return END;
    }
    String name = anyName(names.longest);
    int index = names.find(name);
    endName(name, index >= 0);
    if (index >= 0) {
      pos--;
      separator = TAKEN;
    }
    return index;
  }

  /** Consumes a name, which may be as long as a declared one whatever the options allow. */
  final String anyName(int longest) throws IOException {
    mark = NO_MEMBER;
    int end = plainString(NAME);
    return end >= 0 ? symbol(end) : StringDecoder.decode(this, Math.max(maxLength, longest), true);
  }

  /** Consumes the colon behind {@link #anyName}, or refuses an unknown name that is too long. */
  final void endName(String name, boolean isDeclared) throws IOException {
    if (!isDeclared && name.length() > maxLength) {
      throw StringDecoder.tooLong(this);
    }
    named(name);
    colon();
  }

  /** Like {@link #nextMember}, but it consumes a name that is among these too. */
  public final int select(Names names) throws IOException {
    int index;
    do {
      index = nextMember(names);
    } while (index >= 0 && !at(names.all[index]));
    return index;
  }

  /**
   * The straight line for an object in which only one string varies: consumes the value and returns
   * that string, if it is plain and stands between exactly these texts, which hold its quotes and
   * nest at most two deep. Otherwise it returns null and consumes nothing.
   */
  @OutOfLine
  public final @Nullable String nextBetween(Name opening, Name closing) {
    NameWords before = (NameWords) opening;
    NameWords after = (NameWords) closing;
    byte[] b = buf;
    if (!isAt(before, pos, '{') || depth + 2 > options.maxDepth()) {
      return null;
    }
    int start = pos + 1 + before.length();
    int end = StringDecoder.plainEnd(b, start, lastWord);
    // The names and strings in the two texts must be within the limit too.
    if (!isAt(after, end, '"') || end + after.length() - pos >= maxLength) {
      return null;
    }
    pos = end + 1 + after.length();
    return StringDecoder.ascii(b, start, end - start);
  }

  private boolean isAt(NameWords text, int at, int first) {
    return text.length() < lastWord - at
        && NameBytes.difference(text, Words.get(buf, at) ^ first, buf, at) == 0;
  }

  /**
   * Returns the coming object's string member that has one of the names, or null if it is absent or
   * null. Nothing is consumed.
   */
  public final @Nullable String lookAhead(Names names) throws IOException {
    long start = hold();
    beginObject();
    String found = null;
    long foundAt = start;
    for (int member; (member = select(names)) != END; ) {
      if (member == UNKNOWN) {
        skipValue();
      } else {
        found = skipNull() ? null : nextSymbol();
        foundAt = found == null ? start : anchor;
        if (!options.lastMemberWins()) {
          pop();
          break;
        }
      }
    }
    anchor = foundAt;
    rewind(start);
    release();
    return found;
  }
}
