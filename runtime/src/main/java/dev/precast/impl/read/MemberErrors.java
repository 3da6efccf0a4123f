package dev.precast.impl.read;

import dev.precast.JsonException;
import dev.precast.JsonPointer;
import dev.precast.impl.text.Excerpts;
import dev.precast.internal.Values;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The errors about members: repeated, colliding, unknown and missing ones, and wrong tags. */
public final class MemberErrors {
  private MemberErrors() {}

  /** Refuses the member whose second value was just read, if that would lose the first. */
  public static void checkRepeat(Source source, @Nullable Object before, @Nullable Object now) {
    if (!source.options().lastMemberWins() && !Values.equal(before, now)) {
      throw source.error(
          "The member "
              + Excerpts.quote(String.valueOf(source.memberName(source.bytes())))
              + " is repeated with a different value; JsonOptions.withLastMemberWins takes the last");
    }
  }

  /** Returns the error for a set or a map in which finding a key could take too long. */
  public static JsonException collisions(Source source, String what, int limit) {
    return source.error(
        "Too many "
            + what
            + " have colliding hash codes, beyond the limit of "
            + limit
            + "; raise JsonOptions.withMaxHashCollisions");
  }

  /** Returns the error for the member whose name was just read. */
  public static JsonException unknown(Tokenizer tokenizer, NameTable known) {
    String name = StructureScanner.name(tokenizer.source());
    String hint = "";
    for (int i = 0; i < known.size(); i++) {
      String near = known.get(i).toString();
      hint = Spelling.isNear(name, near) ? "; did you mean \"" + near + "\"?" : hint;
    }
    return tokenizer
        .source()
        .errorAt(
            StructureScanner.colonOffset(tokenizer.source()),
            "The member " + Excerpts.quote(name) + " is unknown" + hint);
  }

  /** Returns the error for an object that was just closed; each set bit is a missing name. */
  public static JsonException missing(Source source, NameTable names, int... bits) {
    StringBuilder list = new StringBuilder();
    int count = 0;
    for (int i = 0; i < bits.length * 32; i++) {
      if ((bits[i / 32] & 1 << i) != 0) {
        String name = names.get(i).toString();
        list.append(count++ == 0 ? "" : ", ").append(quoteMissing(source, names, name));
      }
    }
    return source.error(
        (count == 1 ? "Missing the required member " : "Missing the required members ") + list);
  }

  /** Quotes a name that the object just closed lacks, and a near spelling if it has one. */
  public static String quoteMissing(Source source, NameTable known, String name) {
    String near = Spelling.nearMember(source, known, name);
    String hint = near == null ? "" : " (is " + Excerpts.quote(near) + " a misspelling of it?)";
    return '"' + name + '"' + hint;
  }

  /** Returns the error for the coming object, whose tag is absent, null or none of these. */
  public static JsonException badTag(
      Tokenizer tokenizer, NameTable discriminator, @Nullable String tag, String[] tags)
      throws IOException {
    Source source = tokenizer.source();
    String name = discriminator.get(0).toString();
    String choice = Excerpts.oneOf(tags);
    if (tag == null) {
      long start = source.hold();
      StructureScanner.beginObject(source);
      if (tokenizer.members().find(source, name)) {
        return Diagnosis.unexpected(source, choice);
      }
      String missing = quoteMissing(source, discriminator, name);
      tokenizer.skipper().rewind(source, start);
      return source.errorHere("Missing the member " + missing + ", which must be " + choice);
    }
    return atMember(tokenizer, name, StringScanner.invalid(source, choice, tag, "", null));
  }

  /** Returns the error for an object that was just closed and has the tag of another subtype. */
  public static JsonException otherTag(
      Tokenizer tokenizer, String discriminator, String tag, String own) {
    String reason = Excerpts.mismatch('"' + own + '"', Excerpts.quote(tag));
    return atMember(tokenizer, discriminator, tokenizer.source().error(reason));
  }

  /** Moves an error's pointer from an object to one of its members. */
  private static JsonException atMember(Tokenizer tokenizer, String name, JsonException e) {
    String pointer = JsonPointer.append(e.pointer(), name);
    return tokenizer
        .failures()
        .fatal(new JsonException(e.reason(), pointer, e.line(), e.column(), null));
  }
}
