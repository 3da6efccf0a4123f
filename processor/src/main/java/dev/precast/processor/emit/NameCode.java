package dev.precast.processor.emit;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.palantir.javapoet.CodeBlock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The expressions that match and write a member's name. A plain name is encoded here and passed as
 * literal words. The JIT does not treat the fields of a {@code Name} as constants, and working from
 * them is about a tenth slower.
 */
final class NameCode {
  /** Needs no escape, and cannot end a comment. */
  private static final Pattern PLAIN = Pattern.compile("[ -~&&[^\"\\\\*]]*");

  /** The runtime's buffer keeps room for this many bytes, so that a name need not ask for any. */
  private static final int MOST_WRITTEN_AS_WORDS = 3 * Long.BYTES;

  private NameCode() {}

  /** Returns an expression that makes the table of a reader's names. */
  static CodeBlock table(List<String> names) {
    return CodeBlock.of("$T.ofTexts($L)", Types.NAMES, Code.list(names.stream().map(Code::text)));
  }

  /** Returns an expression that consumes the name if it comes next, and says whether it did. */
  static CodeBlock at(ShapeCode code, String name) {
    String in = code.symbols.in();
    String constant = code.helpers.name(name);
    if (!PLAIN.matcher(name).matches()) {
      return CodeBlock.of("$N.at($N)", in, constant);
    }
    String json = quoted(name);
    String tail = json.length() < Long.BYTES ? "0" : word(json, json.length() - Long.BYTES);
    return CodeBlock.of(
        "$N.at($N, $L, $L, $L)", in, constant, json.length(), word('\0' + json, 0), tail);
  }

  /** Returns an expression that writes the name and yields the output. */
  static CodeBlock write(ShapeCode code, String name) {
    String out = code.symbols.out();
    String json = quoted(name);
    if (!PLAIN.matcher(name).matches() || json.length() > MOST_WRITTEN_AS_WORDS) {
      return CodeBlock.of("$N.name($N)", out, code.helpers.name(name));
    }
    List<String> words = new ArrayList<>();
    for (int at = 0; at < json.length(); at += Long.BYTES) {
      words.add(word(json, at));
    }
    return CodeBlock.of("$N.name(/* $L */ $L)", out, json, String.join(", ", words));
  }

  private static String quoted(String name) {
    return '"' + name + "\":";
  }

  /** Returns the literal for eight characters, lowest first, with zeros for those past the end. */
  private static String word(String text, int at) {
    byte[] bytes = Arrays.copyOfRange(text.getBytes(US_ASCII), at, at + Long.BYTES);
    return String.format(
        Locale.ROOT, "0x%XL", ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getLong());
  }
}
