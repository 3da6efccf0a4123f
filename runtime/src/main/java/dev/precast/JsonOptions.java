package dev.precast;

/**
 * Limits, indentation and the rule for repeated members. Immutable; start from {@link #DEFAULT}.
 *
 * <pre>{@code
 * PersonJson.CODEC.with(JsonOptions.DEFAULT.withIndent("  ")).toJson(person)
 * }</pre>
 */
public final class JsonOptions {
  /** Compact output, conflicting repeats refused, and the limits that each method names. */
  public static final JsonOptions DEFAULT =
      new JsonOptions(500, 1_000, 20_000_000, 256L << 20, "", false);

  /**
   * The default without its limits, for writing and for trusted JSON. Other input can then take any
   * time and memory: {@code 1e999999999} is short until it is read as a {@code BigInteger}.
   */
  public static final JsonOptions UNLIMITED =
      new JsonOptions(
          Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, "", false);

  private final int maxDepth;
  private final int maxNumberDigits;
  private final int maxStringLength;
  private final long maxValueBytes;
  private final String indent;
  private final boolean lastMemberWins;

  private JsonOptions(
      int depth, int digits, int length, long bytes, String indent, boolean lastWins) {
    if (depth < 1 || digits < 1 || length < 1 || bytes < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.maxDepth = depth;
    this.maxNumberDigits = digits;
    this.maxStringLength = length;
    this.maxValueBytes = bytes;
    this.indent = indent;
    this.lastMemberWins = lastWins;
  }

  /** Returns how deep objects and arrays may nest, in reading and writing; 500 by default. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns how many digits a number may have, written out for an integer; 1,000 by default. */
  public int maxNumberDigits() {
    return maxNumberDigits;
  }

  /** Returns how many {@code char}s a string may have; 20 million by default. */
  public int maxStringLength() {
    return maxStringLength;
  }

  /** Returns the most UTF-8 bytes in a document, or in one value of a cursor; 256 MB by default. */
  public long maxValueBytes() {
    return maxValueBytes;
  }

  /** Returns one level of indentation, which is empty for compact output. */
  public String indent() {
    return indent;
  }

  /** Returns whether a member repeated with another value replaces it instead of failing. */
  public boolean lastMemberWins() {
    return lastMemberWins;
  }

  /** Sets {@link #maxDepth()}. The default fits a 512 KB stack; more needs more. */
  public JsonOptions withMaxDepth(int depth) {
    return new JsonOptions(
        depth, maxNumberDigits, maxStringLength, maxValueBytes, indent, lastMemberWins);
  }

  /** Sets {@link #maxNumberDigits()}. */
  public JsonOptions withMaxNumberDigits(int digits) {
    return new JsonOptions(
        maxDepth, digits, maxStringLength, maxValueBytes, indent, lastMemberWins);
  }

  /** Sets {@link #maxStringLength()}. */
  public JsonOptions withMaxStringLength(int length) {
    return new JsonOptions(
        maxDepth, maxNumberDigits, length, maxValueBytes, indent, lastMemberWins);
  }

  /** Sets {@link #maxValueBytes()}. */
  public JsonOptions withMaxValueBytes(long bytes) {
    return new JsonOptions(
        maxDepth, maxNumberDigits, maxStringLength, bytes, indent, lastMemberWins);
  }

  /** Sets {@link #indent()}, which may hold only spaces and tabs. */
  public JsonOptions withIndent(String indent) {
    if (!indent.replace(" ", "").replace("\t", "").isEmpty()) {
      throw new IllegalArgumentException("An indent may hold only spaces and tabs");
    }
    return new JsonOptions(
        maxDepth, maxNumberDigits, maxStringLength, maxValueBytes, indent, lastMemberWins);
  }

  /** Sets {@link #lastMemberWins()}. */
  public JsonOptions withLastMemberWins(boolean lastWins) {
    return new JsonOptions(
        maxDepth, maxNumberDigits, maxStringLength, maxValueBytes, indent, lastWins);
  }
}
