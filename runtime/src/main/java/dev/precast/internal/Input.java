package dev.precast.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.impl.EncodedName;
import dev.precast.impl.read.CheckedReader;
import dev.precast.impl.read.Diagnosis;
import dev.precast.impl.read.Literals;
import dev.precast.impl.read.MemberErrors;
import dev.precast.impl.read.MemberMatcher;
import dev.precast.impl.read.NumberScanner;
import dev.precast.impl.read.Probes;
import dev.precast.impl.read.Reading;
import dev.precast.impl.read.Source;
import dev.precast.impl.read.StringScanner;
import dev.precast.impl.read.StructureScanner;
import dev.precast.impl.read.Tokenizer;
import dev.precast.impl.text.Excerpts;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The tokenizer as generated readers see it, with the rules of binding on top: repeated, missing
 * and unknown members, wrappers, tags and flattening.
 */
public final class Input extends Nesting {
  /** In place of an index among names: the member has none of them. */
  public static final int UNKNOWN = -1;

  /** In place of an index among names: the object has ended. */
  public static final int END = -2;

  /** In place of the index of the last name: the object has just begun. */
  public static final int START = -3;

  private final Tokenizer tokenizer;
  private final Source source;
  private final MemberMatcher members;

  /** How the last wrapper said null. */
  private int wrapperForm;

  /** The form of the last value that {@link #noteForm} saw. */
  private int form;

  /** How many decimals the last number from {@link #nextSeconds} had, up to 15. */
  private int decimals;

  /**
   * How many times comparing two of the values read inside the current set may go over the same
   * data. It is the product of the hash collisions of the sets nested in those values.
   */
  private int innerCollisions;

  /** The depth of the object that a flattened model is sharing with its parent, or 0. */
  private int sharedDepth;

  /** For the runtime alone; it may change in any release. */
  public Input(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    this.source = tokenizer.source();
    this.members = tokenizer.members();
  }

  /** Returns the options of the document, for a part of it that is bound later. */
  public JsonOptions options() {
    return source.options();
  }

  // Whole values

  /** Reads one value through any codec. */
  public <T extends @Nullable Object> T read(JsonCodec<T> codec) throws IOException {
    if (codec instanceof DirectCodec) {
      return ((DirectCodec<T>) codec).decode(this);
    }
    // Not a method of its own: with one more frame for each level, the default depth would not fit
    // a small stack.
    CheckedReader reader = new CheckedReader(tokenizer);
    try {
      return reader.finish(codec.read(reader));
    } finally {
      reader.close();
    }
  }

  /**
   * Lets a codec return null to the next call of {@link #read(JsonCodec)}, and returns it. With a
   * second method for reading, the default depth would not fit a small stack.
   */
  public <T> JsonCodec<T> orNull(JsonCodec<T> codec) {
    if (!(codec instanceof DirectCodec)) {
      tokenizer.allowNull();
    }
    return codec;
  }

  /** Reads one value through a generated codec. The JIT can inline it, and it uses less stack. */
  public <T> T readModel(JsonCodec<T> generated) throws IOException {
    return ((DirectCodec<T>) generated).decode(this);
  }

  /** Passes over white space and returns the next byte without consuming it, or -1 at the end. */
  public int peek() throws IOException {
    return source.peek();
  }

  /** Checks a value and passes over it. */
  public void skipValue() throws IOException {
    tokenizer.skipper().skipValue(source);
  }

  // Scalars

  /** Consumes a null and returns true, or returns false for anything else. */
  public boolean skipNull() throws IOException {
    return Literals.skipNull(source);
  }

  public boolean nextBoolean() throws IOException {
    return Literals.nextBoolean(source);
  }

  public String nextString() throws IOException {
    return StringScanner.nextString(source);
  }

  /** Reads a string that is to be parsed, so that {@link #invalid} can point at it. */
  public String nextText() throws IOException {
    return StringScanner.nextText(source);
  }

  /** Like {@link #nextText}, for a string that is likely to recur, such as a tag. */
  public String nextSymbol() throws IOException {
    return StringScanner.nextSymbol(source);
  }

  public char nextChar() throws IOException {
    return StringScanner.nextChar(source);
  }

  public byte[] nextBytes() throws IOException {
    return StringScanner.nextBytes(source);
  }

  public byte nextByte() throws IOException {
    return (byte) NumberScanner.nextInteger(source, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  public short nextShort() throws IOException {
    return (short) NumberScanner.nextInteger(source, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  public int nextInt() throws IOException {
    return (int) NumberScanner.nextInteger(source, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public long nextLong() throws IOException {
    return NumberScanner.nextInteger(source, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Returns the integer that a key spells. */
  public long parseInteger(String key, long min, long max) {
    return NumberScanner.parseInteger(source, key, min, max);
  }

  public float nextFloat() throws IOException {
    return NumberScanner.nextFloat(source);
  }

  public double nextDouble() throws IOException {
    return NumberScanner.nextDouble(source);
  }

  public BigInteger nextBigInteger() throws IOException {
    return NumberScanner.nextBigInteger(source);
  }

  public BigDecimal nextBigDecimal() throws IOException {
    return NumberScanner.nextBigDecimal(source);
  }

  /** Reads a number for a tree: a Long where that spells the same, or else a {@link Decimal}. */
  public Object nextNumber() throws IOException {
    return NumberScanner.nextNumber(source);
  }

  /** Consumes {@code "NaN"}, {@code "Infinity"} or {@code "-Infinity"}, or else returns 0. */
  public double nextNotFinite() throws IOException {
    return Probes.nextNotFinite(source);
  }

  /**
   * Reads a value as a <em>literal</em>, a text that equal values share. That is a string between
   * quotes and with no escapes, a number as {@link Decimal#canonical} has it, or {@code true},
   * {@code false} or {@code null}. For an object or an array it is empty.
   */
  public String nextLiteral() throws IOException {
    return Probes.nextLiteral(tokenizer);
  }

  /** Reads a value that must have this literal, and returns it. */
  public String expect(String literal) throws IOException {
    return Probes.expect(tokenizer, literal);
  }

  // Forms that are written back

  /** Notes which kind of value comes next, for {@link #rememberForm}. */
  public Input noteForm() throws IOException {
    form = Probes.formOf(peek());
    return this;
  }

  /**
   * Consumes what stands for null and returns true, or returns false. It also notes the form.
   *
   * @param starts the first characters of those that count of {@code ""}, {@code false}, {@code []}
   *     and <code>{}</code>
   * @param unlessReadBy a codec whose own values do not count, or null
   */
  public boolean skipEmpty(String starts, @Nullable JsonCodec<?> unlessReadBy) throws IOException {
    wrapperForm = NULL_WRAPPER;
    if (noteForm().skipNull()
        || (starts.indexOf(peek()) >= 0 && Probes.skipEmpty(source, form, unlessReadBy))) {
      return true;
    }
    // A custom codec may yet return null.
    form = NULL_FORM;
    return false;
  }

  /** Returns {@code bits} with the form that was noted last in the three at {@code shift}. */
  public int rememberForm(int bits, int shift) {
    return (bits & ~(FORM_BITS << shift)) | form << shift;
  }

  /** Reads a number, and notes its decimals for {@link #rememberDecimals}. */
  public BigDecimal nextSeconds() throws IOException {
    BigDecimal seconds = nextBigDecimal();
    decimals = Math.max(0, Math.min(seconds.scale(), DECIMALS_BITS));
    return seconds;
  }

  /**
   * Returns {@code bits} with the count of decimals that was noted last in the four at {@code
   * shift}.
   */
  public int rememberDecimals(int bits, int shift) {
    return (bits & ~(DECIMALS_BITS << shift)) | decimals << shift;
  }

  // Arrays and sets

  /** Enters an array and returns true, or consumes an empty one and returns false. */
  public boolean beginArray() throws IOException {
    return StructureScanner.beginArray(source);
  }

  /** Moves to the next element and returns true, or leaves the array and returns false. */
  public boolean nextElement() throws IOException {
    return StructureScanner.nextElement(source);
  }

  /** Starts a set, and returns what {@link #endSet} needs. */
  public int beginSet() {
    int outer = innerCollisions;
    innerCollisions = 1;
    return outer;
  }

  /** Adds an element that was just read. */
  public <E extends @Nullable Object> void add(Keys<E> set, E element) {
    set.append(element);
    checkCollisions(set.members(), innerCollisions, "elements of this set");
  }

  public void endSet(Keys<?> set, int outer) {
    long product = (long) set.members().comparisons() * innerCollisions;
    innerCollisions = (int) Math.min(Math.max(outer, product), Integer.MAX_VALUE);
  }

  private void checkCollisions(Members<?, ?> entries, int weight, String what) {
    int limit = source.options().maxHashCollisions();
    if (entries.collidesMoreThan(limit, weight)) {
      throw MemberErrors.collisions(source, what, limit);
    }
  }

  // Objects and maps

  /**
   * Enters an object. Read its members through {@link #nextMember(Names, int)} or {@link
   * #hasMember}.
   */
  public void beginObject() throws IOException {
    StructureScanner.beginObject(source);
  }

  /** Enters a map, or consumes the empty array that PHP writes for one and returns false. */
  public boolean beginMap() throws IOException {
    return StructureScanner.beginMap(source);
  }

  /** Moves to the next member's name and returns true, or leaves the object and returns false. */
  public boolean hasMember() throws IOException {
    return StructureScanner.hasMember(source);
  }

  /** Consumes a name and its colon, after {@link #hasMember}, and returns the name. */
  public String nextKey() throws IOException {
    return StructureScanner.nextKey(source);
  }

  /** Does both: returns the next name, or leaves the object and returns null. */
  public @Nullable String nextName() throws IOException {
    return StructureScanner.nextName(source);
  }

  /** Returns the current member's name. */
  public String name() {
    return StructureScanner.name(source);
  }

  /** Adds an entry that was just read. */
  public <K, V extends @Nullable Object> void put(Members<K, V> map, K key, V value) {
    int index = map.add(key, value);
    if (index >= 0) {
      MemberErrors.checkRepeat(source, map.valueAt(index), value);
      map.replaceAt(index, value);
    } else {
      checkCollisions(map, 1, "keys of this map");
    }
  }

  /** Does the same in a map whose unknown keys are all read as one constant. */
  public <K, V extends @Nullable Object> void put(Members<K, V> map, K key, V value, K fallback) {
    if (key.equals(fallback)
        && map.containsKey(key)
        && !source.options().lastMemberWins()
        && !Values.equal(map.get(key), value)) {
      throw error(
          "This key and an earlier one are both read as the fallback "
              + fallback
              + "; to keep unknown keys apart, use a @JsonScalar in place of the enum");
    }
    put(map, key, value);
  }

  // Declared members

  /**
   * Consumes this name and its colon if they come next, with the name spelled as the writer would.
   * False says nothing about whether the object has the member.
   */
  public boolean at(Name name) throws IOException {
    return StructureScanner.at(source, (EncodedName) name);
  }

  /**
   * Does the same, with literals that the JIT can build into the comparison. They are about the
   * name's bytes, with its quotes and colon, and a word has its first byte lowest.
   *
   * @param head a zero and the first seven bytes
   * @param tail the last eight bytes, if there are so many
   */
  public boolean at(Name name, int length, long head, long tail) throws IOException {
    return StructureScanner.at(source, (EncodedName) name, length, head, tail);
  }

  /**
   * Consumes the next name and its colon, and returns the name's index. With {@link #END} the
   * object has been left. Any other negative number means a name that is not among these.
   *
   * @param last what this method returned before in this object, or {@link #START}. From it the
   *     names learn the order in which they come.
   */
  public int nextMember(Names names, int last) throws IOException {
    return MemberMatcher.next(tokenizer, source, names.order(), last);
  }

  /** Leaves the object and returns true if its closing brace follows a member. */
  public boolean endObject() throws IOException {
    return StructureScanner.leaveIfEnded(source);
  }

  /**
   * Like {@link #select}, for code that release 0.1.0 generated. If the result is an index among
   * the names, call {@link #at} next.
   */
  public int nextMember(Names names) throws IOException {
    int index = select(names);
    if (index >= 0) {
      StructureScanner.putBack(source);
    }
    return index;
  }

  /**
   * Like {@link #nextMember(Names, int)}, but nothing is learned, and every name that is not among
   * these is {@link #UNKNOWN}.
   */
  public int select(Names names) throws IOException {
    return members.select(source, names.table());
  }

  /**
   * A shortcut for an object in which only one string varies. It consumes the object and returns
   * that string, if the string is plain ASCII and stands between exactly these two texts. Otherwise
   * it returns null and consumes nothing. The texts hold the string's quotes, and may nest two
   * deep.
   */
  public @Nullable String nextBetween(Name opening, Name closing) {
    return members.nextBetween(source, (EncodedName) opening, (EncodedName) closing);
  }

  /** Returns a member's new value. If it was {@code seen} before, the two must agree. */
  public <T extends @Nullable Object> T once(int seen, T before, T now) {
    if (seen != 0) {
      MemberErrors.checkRepeat(source, before, now);
    }
    return now;
  }

  public long once(int seen, long before, long now) {
    if (seen != 0) {
      MemberErrors.checkRepeat(source, before, now);
    }
    return now;
  }

  public int once(int seen, int before, int now) {
    return (int) once(seen, (long) before, (long) now);
  }

  public double once(int seen, double before, double now) {
    if (seen != 0) {
      MemberErrors.checkRepeat(source, before, now);
    }
    return now;
  }

  public boolean once(int seen, boolean before, boolean now) {
    if (seen != 0) {
      MemberErrors.checkRepeat(source, before, now);
    }
    return now;
  }

  /** Reads an unknown member into the extras, which are made for the first, and returns them. */
  public Members<String, JsonValue> extra(@Nullable Members<String, JsonValue> extras)
      throws IOException {
    return extra(extras, name());
  }

  /** Does the same, given what {@link #nextMember(Names, int)} returned for the member. */
  public Members<String, JsonValue> extra(
      @Nullable Members<String, JsonValue> extras, Names names, int member) throws IOException {
    String learned = names.order().unknownText(member);
    return extra(extras, learned == null ? name() : learned);
  }

  private Members<String, JsonValue> extra(@Nullable Members<String, JsonValue> extras, String name)
      throws IOException {
    Members<String, JsonValue> map = extras == null ? new Members<>() : extras;
    put(map, name, read(JsonValue.CODEC));
    return map;
  }

  /** Refuses the current member, unless it may be that of a parent which shares the object. */
  public void reject(Names known) throws IOException {
    if (source.depth() != sharedDepth) {
      throw MemberErrors.unknown(tokenizer, known.table());
    }
    skipValue();
  }

  // Wrappers

  /** Moves to a wrapper's member, skipping others, or leaves the wrapper and returns false. */
  public boolean find(Name name) throws IOException {
    return at(name) || findAgain(name);
  }

  /** Does the same, where the member is not likely to come next. */
  public boolean findAgain(Name name) throws IOException {
    return !StructureScanner.leaveIfEnded(source) && members.find(source, name.toString());
  }

  /** Consumes a null in place of a wrapper and returns true, or returns false. */
  public boolean skipNullWrapper() throws IOException {
    wrapperForm = NULL_WRAPPER;
    return skipNull();
  }

  /** Notes that the value which was just read came without its wrapper. */
  public void noWrapper() {
    wrapperForm = NO_WRAPPER;
  }

  /** Notes how often the wrapper that was just closed had its member. */
  public void endWrapper(int found) {
    wrapperForm = found == 0 ? EMPTY_WRAPPER : NULL_INSIDE;
  }

  /**
   * Returns {@code bits} with the last wrapper's way of saying null in the two at {@code shift}.
   */
  public int rememberWrapper(int bits, int shift) {
    return (bits & ~(WRAPPER_BITS << shift)) | wrapperForm << shift;
  }

  // Going back

  /** Keeps the coming value in the buffer until {@link #release}, and returns where it starts. */
  public long hold() throws IOException {
    return source.hold();
  }

  /** Undoes the latest {@link #hold}. */
  public void release() {
    source.release();
  }

  /** Goes back to the start of a value that is held. */
  public void rewind(long start) {
    tokenizer.skipper().rewind(source, start);
  }

  /**
   * Goes to another place among the current object's members, which must be held, and returns the
   * place that it left. That lets a value be bound once a later member has said how.
   */
  public long seek(long place, Name member) {
    return tokenizer.skipper().seek(source, place, member.toString());
  }

  /** Reads the held object that was just closed once more, as a model that is flattened into it. */
  public <T> T flattened(JsonCodec<T> codec, long start) throws IOException {
    int outer = share(start);
    try {
      return ((DirectCodec<T>) codec).decode(this);
    } finally {
      sharedDepth = outer;
    }
  }

  /**
   * Goes back to a held object and marks it as shared. Returns the depth that was marked before.
   */
  private int share(long start) {
    int outer = sharedDepth;
    rewind(start);
    sharedDepth = source.depth() + 1;
    return outer;
  }

  /**
   * Returns the coming object's string member that has one of the names, or null if it is absent or
   * null. Nothing is consumed.
   */
  public @Nullable String lookAhead(Names names) throws IOException {
    return members.lookAhead(source, names.table());
  }

  /**
   * Returns what the coming object has for each name, or null for those that are absent. Nothing is
   * consumed.
   *
   * @param literals how many of the first names get their {@link #nextLiteral}. For the others a
   *     string or a number is empty too.
   */
  public @Nullable String[] survey(Names names, int literals) throws IOException {
    return Probes.survey(tokenizer, names.table(), literals);
  }

  // Errors

  /** Keeps what is in members of these names out of this document's errors. */
  public void redact(String[] names) {
    tokenizer.failures().redact(names);
  }

  /** Returns the error for the coming value. */
  public JsonException unexpected(String expected) throws IOException {
    return Diagnosis.unexpected(source, expected);
  }

  /** Returns an error at the start of the coming value. */
  public JsonException errorHere(String reason) {
    return source.errorHere(reason);
  }

  @Override
  JsonException errorAtValue(String reason) {
    return source.error(reason);
  }

  /** Returns the error for a string or key that was just read and does not mean what it must. */
  public JsonException invalid(String expected, String text, @Nullable Throwable cause) {
    return invalid(expected, text, "", cause);
  }

  /** Does the same, and ends the message with some advice. */
  public JsonException invalid(
      String expected, String text, String advice, @Nullable Throwable cause) {
    return StringScanner.invalid(source, expected, text, advice, cause);
  }

  /** Returns the error for an object that was just closed; each set bit is a missing name. */
  public JsonException missing(Names names, int... bits) {
    return MemberErrors.missing(source, names.table(), bits);
  }

  /** Returns the error for a wrapper that was just closed and lacks its member. */
  public JsonException missing(Name name) {
    return missing(Names.of(name), 1);
  }

  /** Quotes a name that the object just closed lacks, and a near spelling if it has one. */
  public String quoteMissing(Names known, String name) {
    return MemberErrors.quoteMissing(source, known.table(), name);
  }

  /**
   * Returns the error for the coming object, whose tag is none of these.
   *
   * @param tag what {@link #lookAhead} gave; if it is null, the error says what is there
   */
  public JsonException badTag(Names discriminator, @Nullable String tag, String... tags)
      throws IOException {
    return MemberErrors.badTag(tokenizer, discriminator.table(), tag, tags);
  }

  /** Refuses the object that was just closed if it has the tag of another subtype. */
  public void checkTag(Name discriminator, @Nullable String tag, String own) {
    if (tag != null && !tag.equals(own)) {
      throw MemberErrors.otherTag(tokenizer, discriminator.toString(), tag, own);
    }
  }

  // Public in release 0.1.0, and so kept; use JsonCodec instead. That release's jar declared no
  // type arguments and no exceptions for them, so callers may pass any codec, and need catch
  // nothing.

  public static Object read(JsonCodec<?> codec, byte[] json, JsonOptions options) {
    return Reading.read(codec, json, options);
  }

  public static Object read(JsonCodec<?> codec, String json, JsonOptions options) {
    return Reading.read(codec, json, options);
  }

  public static Object read(JsonCodec<?> codec, InputStream json, JsonOptions options) {
    try {
      return Reading.read(codec, json, options);
    } catch (IOException e) {
      throw Unchecked.rethrow(e);
    }
  }

  /** Returns a cursor over the array at a path, or over JSON Lines if the path is null. */
  public static <T> JsonCursor<T> cursor(
      JsonCodec<?> codec, InputStream json, String @Nullable [] path, JsonOptions options) {
    JsonCodec<T> typed = Unchecked.cast(codec);
    return path == null
        ? Reading.lines(typed, json, options)
        : Reading.array(typed, json, path, options);
  }

  public static String shorten(String text, int most) {
    return Excerpts.shorten(text, most);
  }
}
