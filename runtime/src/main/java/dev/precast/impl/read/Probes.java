package dev.precast.impl.read;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.internal.Decimal;
import dev.precast.internal.Input;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds out more about the coming value than its first byte says, and goes back if need be. */
public final class Probes {
  /** The ways to say "nothing". The place of each is its number as a form. */
  private static final String[] EMPTY = {"null", "\"\"", "false", "[]", "{}"};

  private static final String[] NOT_FINITE = {"NaN", "Infinity", "-Infinity"};

  private Probes() {}

  /** Returns the number of the empty form that starts with this byte, or 5 if none does. */
  public static int formOf(int first) {
    int form = "n\"f[{".indexOf(first);
    return form < 0 ? EMPTY.length : form;
  }

  /** Returns the JSON of an empty form, and {@code null} for any other number. */
  public static String empty(int form) {
    return EMPTY[form < EMPTY.length ? form : 0];
  }

  /** Consumes an empty form whose first byte comes next, unless a codec can read that form. */
  public static boolean skipEmpty(Source source, int form, @Nullable JsonCodec<?> codec)
      throws IOException {
    String json = EMPTY[form];
    long start = source.hold();
    source.advance(1);
    if (json.equals("[]") || json.equals("{}")) {
      source.peek();
    }
    boolean skips = source.startsWith(json.substring(1)) && (codec == null || refuses(codec, json));
    source.moveToOffset(skips ? source.offset() + json.length() - 1 : start);
    source.release();
    return skips;
  }

  private static boolean refuses(JsonCodec<?> codec, String json) {
    try {
      codec.read(json);
      return false;
    } catch (JsonException e) {
      return true;
    }
  }

  /** Consumes NaN or an infinity in quotes and returns it, or returns 0. */
  public static double nextNotFinite(Source source) throws IOException {
    source.peek();
    for (String name : NOT_FINITE) {
      if (source.startsWith('"' + name + '"')) {
        source.advance(name.length() + 2);
        return Double.parseDouble(name);
      }
    }
    return 0;
  }

  /** See {@link Input#nextLiteral}. */
  public static String nextLiteral(Tokenizer tokenizer) throws IOException {
    Source source = tokenizer.source();
    int first = source.peek();
    if (first == '"') {
      return '"' + StringScanner.nextSymbol(source) + '"';
    }
    if (first == '-' || NumberSyntax.isDigit(first)) {
      Object number = NumberScanner.nextNumber(source);
      return (number instanceof Decimal ? ((Decimal) number).canonical() : number).toString();
    }
    return skip(tokenizer);
  }

  /** Skips a value. Returns it if it is null or a boolean, and otherwise an empty string. */
  private static String skip(Tokenizer tokenizer) throws IOException {
    int first = tokenizer.source().peek();
    tokenizer.input().skipValue();
    return first == 'n' ? "null" : first == 't' ? "true" : first == 'f' ? "false" : "";
  }

  /** See {@link Input#expect}. */
  public static String expect(Tokenizer tokenizer, String literal) throws IOException {
    Source source = tokenizer.source();
    long start = source.hold();
    if (!nextLiteral(tokenizer).equals(literal)) {
      source.moveToOffset(start);
      throw Diagnosis.unexpected(source, literal);
    }
    source.release();
    return literal;
  }

  /** See {@link Input#survey}. */
  public static @Nullable String[] survey(Tokenizer tokenizer, NameTable names, int literals)
      throws IOException {
    Source source = tokenizer.source();
    @Nullable String[] found = new String[names.size()];
    int missing = source.options().lastMemberWins() ? -1 : found.length;
    long start = source.hold();
    StructureScanner.beginObject(source);
    for (int member; (member = tokenizer.members().select(source, names)) != Input.END; ) {
      String value = member >= 0 && member < literals ? nextLiteral(tokenizer) : skip(tokenizer);
      if (member >= 0) {
        missing -= found[member] == null ? 1 : 0;
        found[member] = value;
      }
      if (missing == 0) {
        source.leave();
        break;
      }
    }
    tokenizer.skipper().rewind(source, start);
    source.release();
    return found;
  }
}
