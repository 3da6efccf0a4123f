package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonPointer;
import dev.precast.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The tokenizer as generated readers see it, with the rules of binding on top: repeated, missing
 * and unknown members, wrappers, tags and flattening.
 */
public final class Input extends MemberInput {
  /** How a wrapper said null: it was null itself. This and the next two take two bits. */
  static final int NULL_WRAPPER = 0;

  static final int NULL_INSIDE = 1;
  static final int EMPTY_WRAPPER = 2;

  private int wrapperForm;

  /**
   * How often comparing the values read within the current set may go over the same bytes. The
   * collisions of sets within sets multiply, so it is their product that must stay bounded.
   */
  private int collisions;

  /** The depth of the object that a flattened model is sharing with its parent, or 0. */
  private int sharedDepth;

  Input() {}

  @Override
  void open(byte[] bytes, @Nullable InputStream from, JsonOptions options) {
    super.open(bytes, from, options);
    sharedDepth = 0;
    collisions = 1;
  }

  /** Reads one value through any codec. */
  public <T> T read(JsonCodec<T> codec) throws IOException {
    if (codec instanceof DirectCodec) {
      return ((DirectCodec<T>) codec).decode(this);
    }
    CheckedReader reader = new CheckedReader(this);
    return reader.finish(codec.read(reader));
  }

  /** Returns a member's new value. If it was {@code seen} before, the two must agree. */
  public <T extends @Nullable Object> T once(int seen, T before, T now) {
    if (seen != 0) {
      repeated(before, now);
    }
    return now;
  }

  public long once(int seen, long before, long now) {
    if (seen != 0) {
      repeated(before, now);
    }
    return now;
  }

  public int once(int seen, int before, int now) {
    return (int) once(seen, (long) before, (long) now);
  }

  public double once(int seen, double before, double now) {
    if (seen != 0) {
      repeated(before, now);
    }
    return now;
  }

  public boolean once(int seen, boolean before, boolean now) {
    if (seen != 0) {
      repeated(before, now);
    }
    return now;
  }

  private void repeated(@Nullable Object before, @Nullable Object now) {
    if (!options.lastMemberWins() && !Values.equal(before, now)) {
      throw error(
          "The member "
              + Excerpts.quote(name())
              + " is repeated with a different value; JsonOptions.withLastMemberWins takes the last");
    }
  }

  /** Adds an entry that was just read. */
  public <K, V extends @Nullable Object> void put(Members<K, V> map, K key, V value) {
    int index = map.add(key, value);
    if (index >= 0) {
      repeated(map.valueAt(index), value);
      map.replaceAt(index, value);
    } else if (map.isFlooded()) {
      throw error("Too many keys of this map have colliding hash codes");
    }
  }

  /** Starts a set, and returns what {@link #endSet} needs. */
  public int beginSet() {
    int outer = collisions;
    collisions = 1;
    return outer;
  }

  /** Adds an element that was just read. */
  public <E extends @Nullable Object> void add(Keys<E> set, E element) {
    set.append(element);
    if (set.index.hasCollided() || set.index.mostAlike * collisions > KeyIndex.LONGEST_CHAIN) {
      throw error("Too many elements of this set have colliding hash codes");
    }
  }

  public void endSet(Keys<?> set, int outer) {
    collisions = Math.max(outer, set.index.mostAlike * collisions);
  }

  /** Reads an unknown member into the extras, which are made for the first, and returns them. */
  public Members<String, JsonValue> extra(@Nullable Members<String, JsonValue> extras)
      throws IOException {
    Members<String, JsonValue> map = extras == null ? new Members<>() : extras;
    // A name that is still in the buffer was plain, with its colon right behind it.
    String name = mark >= 0 ? symbol((int) mark + 1, pos - 2) : name();
    put(map, name, read(JsonValue.CODEC));
    return map;
  }

  /** Refuses the current member, unless it may be that of a parent which shares the object. */
  public void reject(Names known) throws IOException {
    if (depth == sharedDepth) {
      skipValue();
      return;
    }
    String name = name();
    String hint = "";
    for (Name near : known.all) {
      hint =
          Spelling.isNear(name, near.toString())
              ? "; did you mean \"" + near.toString() + "\"?"
              : hint;
    }
    throw error("The member " + Excerpts.quote(name) + " is unknown" + hint);
  }

  /** Returns the error for an object that was just closed; each set bit is a missing name. */
  public JsonException missing(Names names, int... bits) {
    StringBuilder list = new StringBuilder();
    int count = 0;
    for (int i = 0; i < bits.length * 32; i++) {
      if ((bits[i / 32] & 1 << i) != 0) {
        String name = names.all[i].toString();
        list.append(count++ == 0 ? "" : ", ").append(quoteMissing(names, name));
      }
    }
    return error(
        (count == 1 ? "Missing the required member " : "Missing the required members ") + list);
  }

  /** Quotes a name that the object just closed lacks, and a near spelling if it has one. */
  public String quoteMissing(Names known, String name) {
    String near = Spelling.nearMember(this, known, name);
    String hint = near == null ? "" : " (is " + Excerpts.quote(near) + " a misspelling of it?)";
    return '"' + name + '"' + hint;
  }

  /** Returns the error for a wrapper that was just closed and lacks its member. */
  public JsonException missing(Name name) {
    return missing(Names.of(name), 1);
  }

  /** Moves to a wrapper's member, skipping others, or leaves the wrapper and returns false. */
  public boolean find(Name name) throws IOException {
    return at(name) || findAgain(name);
  }

  /** The same, where the member is not expected. */
  public boolean findAgain(Name name) throws IOException {
    String wanted = name.toString();
    while (hasMember()) {
      String found = anyName(wanted.length());
      boolean isWanted = found.equals(wanted);
      endName(found, isWanted);
      if (isWanted) {
        return true;
      }
      skipValue();
    }
    return false;
  }

  /** Consumes a null in place of a wrapper and returns true, or returns false. */
  public boolean skipNullWrapper() throws IOException {
    wrapperForm = NULL_WRAPPER;
    return skipNull();
  }

  /** Notes how often the wrapper that was just closed had its member. */
  public void endWrapper(int found) {
    wrapperForm = found == 0 ? EMPTY_WRAPPER : NULL_INSIDE;
  }

  /**
   * Returns {@code bits} with the last wrapper's way of saying null in the two at {@code shift}.
   */
  public int rememberWrapper(int bits, int shift) {
    return (bits & ~(3 << shift)) | wrapperForm << shift;
  }

  /** Reads the held object that was just closed once more, as a model that is flattened into it. */
  public <T> T flattened(JsonCodec<T> codec, long start) throws IOException {
    rewind(start);
    int outer = sharedDepth;
    sharedDepth = depth + 1;
    T value = ((DirectCodec<T>) codec).decode(this);
    sharedDepth = outer;
    return value;
  }

  /** Returns the error for a tag from {@link #lookAhead} that is absent or none of these. */
  public JsonException badTag(Names discriminator, @Nullable String tag, String... tags)
      throws IOException {
    String name = discriminator.all[0].toString();
    String choice = Excerpts.oneOf(tags);
    if (tag == null) {
      long start = hold();
      skipValue();
      String missing = quoteMissing(discriminator, name);
      rewind(start);
      return errorHere("Missing the member " + missing + ", which must be " + choice, null);
    }
    return within(name, invalid(choice, tag, null));
  }

  /** Refuses the object that was just closed if it has the tag of another subtype. */
  public void checkTag(Name discriminator, @Nullable String tag, String own) {
    if (tag != null && !tag.equals(own)) {
      String reason = "Expected \"" + own + "\" but found " + Excerpts.quote(tag);
      throw within(discriminator.toString(), error(reason));
    }
  }

  private JsonException within(String name, JsonException e) {
    String pointer = JsonPointer.append(e.pointer(), name);
    return located(new JsonException(e.reason(), pointer, e.line(), e.column(), null));
  }
}
