package dev.precast;

/**
 * Limits, the rule for repeated members, and the style of output. Immutable; start from {@link
 * #DEFAULT}.
 *
 * <pre>{@code
 * PersonJson.CODEC.with(JsonOptions.DEFAULT.withIndent("  ")).toJson(person)
 * }</pre>
 *
 * <p>A value that was read at the very edge of a limit may pass it once it is written again. For
 * example, a record adds {@code []} for a list that was absent, and the exponent of a {@code
 * BigDecimal} may gain digits.
 */
public final class JsonOptions {
  /** Compact output, conflicting repeats refused, and the limits that each method names. */
  public static final JsonOptions DEFAULT =
      new JsonOptions(500, 1_000, 20_000_000, 256L << 20, 256, "", false, false, false);

  /**
   * The default without its limits, for writing and for trusted JSON. Other input can then take any
   * time and memory: {@code 1e999999999} is short until it is read as a {@code BigInteger}.
   */
  public static final JsonOptions UNLIMITED =
      new JsonOptions(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Long.MAX_VALUE,
          Integer.MAX_VALUE,
          "",
          false,
          false,
          false);

  private final int maxDepth;
  private final int maxNumberDigits;
  private final int maxStringLength;
  private final long maxValueBytes;
  private final int maxHashCollisions;
  private final String indent;
  private final boolean lastMemberWins;
  private final boolean plainDecimals;
  private final boolean htmlSafe;

  private JsonOptions(
      int maxDepth,
      int maxNumberDigits,
      int maxStringLength,
      long maxValueBytes,
      int maxHashCollisions,
      String indent,
      boolean lastMemberWins,
      boolean plainDecimals,
      boolean htmlSafe) {
    if (maxDepth < 1
        || maxNumberDigits < 1
        || maxStringLength < 1
        || maxValueBytes < 1
        || maxHashCollisions < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.maxDepth = maxDepth;
    this.maxNumberDigits = maxNumberDigits;
    this.maxStringLength = maxStringLength;
    this.maxValueBytes = maxValueBytes;
    this.maxHashCollisions = maxHashCollisions;
    this.indent = indent;
    this.lastMemberWins = lastMemberWins;
    this.plainDecimals = plainDecimals;
    this.htmlSafe = htmlSafe;
  }

  /** Returns how deep objects and arrays may nest, in reading and writing; 500 by default. */
  public int maxDepth() {
    return maxDepth;
  }

  /**
   * Returns how many digits a number may have; 1,000 by default. Those of an exponent count too.
   * For a {@code BigInteger} the limit also holds once the exponent is written out.
   */
  public int maxNumberDigits() {
    return maxNumberDigits;
  }

  /**
   * Returns how many {@code char}s a string or a name may have; 20 million by default. A name that
   * a model declares may be longer.
   */
  public int maxStringLength() {
    return maxStringLength;
  }

  /**
   * Returns the most UTF-8 bytes in a document, or in one value of a cursor; 256 MB by default. A
   * cursor's value that is a bare number counts one byte more, because only the next byte shows
   * where it ends.
   */
  public long maxValueBytes() {
    return maxValueBytes;
  }

  /**
   * Returns how many elements of a set, or keys of a map, may share a hash code; 256 by default.
   * Without a limit, a document could be made to take quadratic time.
   *
   * <p>It does not apply to strings, UUIDs, or numbers of one class, since those are sorted. For
   * sets within sets it limits the product of their collisions.
   */
  public int maxHashCollisions() {
    return maxHashCollisions;
  }

  /** Returns one level of indentation, which is empty for compact output. */
  public String indent() {
    return indent;
  }

  /**
   * Returns whether a member repeated with another value replaces it instead of failing.
   *
   * <p>A repeat with an equal value is always accepted. What is compared is the Java value after
   * reading, so {@code 1} and {@code 1.0} are equal as {@code int}s but not as {@code BigDecimal}s.
   * Arrays are compared by content. Members that are skipped are not checked for repeats.
   */
  public boolean lastMemberWins() {
    return lastMemberWins;
  }

  /**
   * Returns whether a {@code BigDecimal} is written without an exponent: {@code 0.00000000} and not
   * {@code 0E-8}. One that would then exceed {@link #maxNumberDigits()} keeps its exponent, so that
   * it reads back. A negative scale is lost, as {@code 1E+3} becomes {@code 1000}. The numbers of a
   * {@link JsonValue} keep their own spelling.
   */
  public boolean plainDecimals() {
    return plainDecimals;
  }

  /**
   * Returns whether {@code <}, {@code >}, {@code &}, {@code '}, U+2028 and U+2029 are written as
   * escapes, so that the JSON can stand in a page's {@code script} element.
   */
  public boolean htmlSafe() {
    return htmlSafe;
  }

  /** Sets {@link #maxDepth()}. The default fits a 512 KB stack; more needs more. */
  public JsonOptions withMaxDepth(int maxDepth) {
    Draft draft = new Draft();
    draft.maxDepth = maxDepth;
    return draft.build();
  }

  /** Sets {@link #maxNumberDigits()}. */
  public JsonOptions withMaxNumberDigits(int maxNumberDigits) {
    Draft draft = new Draft();
    draft.maxNumberDigits = maxNumberDigits;
    return draft.build();
  }

  /** Sets {@link #maxStringLength()}. */
  public JsonOptions withMaxStringLength(int maxStringLength) {
    Draft draft = new Draft();
    draft.maxStringLength = maxStringLength;
    return draft.build();
  }

  /** Sets {@link #maxValueBytes()}. */
  public JsonOptions withMaxValueBytes(long maxValueBytes) {
    Draft draft = new Draft();
    draft.maxValueBytes = maxValueBytes;
    return draft.build();
  }

  /** Sets {@link #maxHashCollisions()}. */
  public JsonOptions withMaxHashCollisions(int maxHashCollisions) {
    Draft draft = new Draft();
    draft.maxHashCollisions = maxHashCollisions;
    return draft.build();
  }

  /** Sets {@link #indent()}. It may hold only spaces and tabs. */
  public JsonOptions withIndent(String indent) {
    if (!indent.replace(" ", "").replace("\t", "").isEmpty()) {
      throw new IllegalArgumentException("An indent may hold only spaces and tabs");
    }
    Draft draft = new Draft();
    draft.indent = indent;
    return draft.build();
  }

  /** Sets {@link #lastMemberWins()}. */
  public JsonOptions withLastMemberWins(boolean lastMemberWins) {
    Draft draft = new Draft();
    draft.lastMemberWins = lastMemberWins;
    return draft.build();
  }

  /** Sets {@link #plainDecimals()}. */
  public JsonOptions withPlainDecimals(boolean plainDecimals) {
    Draft draft = new Draft();
    draft.plainDecimals = plainDecimals;
    return draft.build();
  }

  /** Sets {@link #htmlSafe()}. */
  public JsonOptions withHtmlSafe(boolean htmlSafe) {
    Draft draft = new Draft();
    draft.htmlSafe = htmlSafe;
    return draft.build();
  }

  /** A copy of these options, for a {@code with} method to change. */
  private final class Draft {
    int maxDepth = JsonOptions.this.maxDepth;
    int maxNumberDigits = JsonOptions.this.maxNumberDigits;
    int maxStringLength = JsonOptions.this.maxStringLength;
    long maxValueBytes = JsonOptions.this.maxValueBytes;
    int maxHashCollisions = JsonOptions.this.maxHashCollisions;
    String indent = JsonOptions.this.indent;
    boolean lastMemberWins = JsonOptions.this.lastMemberWins;
    boolean plainDecimals = JsonOptions.this.plainDecimals;
    boolean htmlSafe = JsonOptions.this.htmlSafe;

    JsonOptions build() {
      return new JsonOptions(
          maxDepth,
          maxNumberDigits,
          maxStringLength,
          maxValueBytes,
          maxHashCollisions,
          indent,
          lastMemberWins,
          plainDecimals,
          htmlSafe);
    }
  }
}
