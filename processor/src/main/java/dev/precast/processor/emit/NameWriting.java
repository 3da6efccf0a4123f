package dev.precast.processor.emit;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.palantir.javapoet.CodeBlock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The expression that writes a member's name. A short, plain name is encoded here and passed as
 * literal words. The JIT does not treat the fields of a {@code Name} as constants, and writing from
 * them is about a tenth slower.
 */
final class NameWriting {
  /** Needs no escape, cannot end a comment, and fits three words with its quotes and colon. */
  private static final Pattern SHORT_AND_PLAIN = Pattern.compile("[ -~&&[^\"\\\\*]]{0,21}");

  private NameWriting() {}

  /** Returns an expression that writes the name and yields the output. */
  static CodeBlock write(ShapeCode code, String name) {
    String out = code.symbols.out();
    if (!SHORT_AND_PLAIN.matcher(name).matches()) {
      return CodeBlock.of("$N.name($N)", out, code.helpers.name(name));
    }
    String json = '"' + name + "\":";
    ByteBuffer bytes = ByteBuffer.allocate(24).order(LITTLE_ENDIAN).put(json.getBytes(US_ASCII));
    List<String> words = new ArrayList<>();
    for (int at = 0; at < json.length(); at += Long.BYTES) {
      words.add(String.format(Locale.ROOT, "0x%XL", bytes.getLong(at)));
    }
    return CodeBlock.of("$N.name(/* $L */ $L)", out, json, String.join(", ", words));
  }
}
