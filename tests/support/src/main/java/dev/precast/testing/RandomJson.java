package dev.precast.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Makes documents in every spelling that JSON has, and damages them. */
public final class RandomJson {
  private static final List<String> SPACES = List.of(" ", "\t", "\n", "\r\n", "\n           ");
  private static final List<String> ESCAPES =
      List.of("\\\"", "\\\\", "\\/", "\\b", "\\f", "\\n", "\\r", "\\t", "\\uD83D\\ude00");

  /** One char for each byte: pieces of JSON, of its dialects, and of broken UTF-8. */
  private static final List<String> DAMAGE =
      List.of(
          ("{|}|[|]|,|:|\"|\\|\\u|\\x|'|-|+|.|0|00|9|e|E|e+|true|fals|null|NaN|//|/**/| |\n|\f|\0"
                  + "|\037|\177|\200|\277|\300\200|\301\277|\302|\340\237\277|\340\240|\355\240\200"
                  + "|\360\217\277\277|\364\220\200\200|\365\200\200\200|\377|\357\273\277|\302\240")
              .split("\\|", -1));

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  private RandomJson(Random random) {
    this.random = random;
  }

  /** Returns a valid document in UTF-8, in which a member may be repeated. */
  public static byte[] document(Random random) {
    RandomJson maker = new RandomJson(random);
    maker.value(0);
    return maker.text.toString().getBytes(UTF_8);
  }

  /** Returns a valid number. */
  public static String number(Random random) {
    RandomJson maker = new RandomJson(random);
    maker.number();
    return maker.text.toString();
  }

  /** Returns a document that is cut off, or has a few bytes added, dropped or replaced. */
  public static byte[] damage(byte[] json, Random random) {
    StringBuilder bytes = new StringBuilder(new String(json, ISO_8859_1));
    int at = random.nextInt(json.length + 1);
    String piece = DAMAGE.get(random.nextInt(DAMAGE.size()));
    switch (random.nextInt(7)) {
      case 0 -> bytes.setLength(at);
      case 1, 2 -> bytes.delete(at, at + 1 + random.nextInt(2));
      case 3, 4 -> bytes.insert(at, piece);
      default -> bytes.replace(at, at + 1, piece);
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private void value(int depth) {
    space();
    switch (random.nextInt(depth == 0 ? 3 : depth < 4 ? 7 : 4)
        + (depth == 0 && random.nextInt(5) > 0 ? 4 : 0)) {
      case 0, 3 -> string();
      case 1 -> number();
      case 2 -> text.append(pick(List.of("true", "false", "null")));
      case 4 -> container('[', ']', depth);
      default -> container('{', '}', depth);
    }
    space();
  }

  private void container(char open, char close, int depth) {
    text.append(open);
    space();
    for (int left = random.nextInt(5); left > 0; left--) {
      if (open == '{') {
        space();
        string();
        space();
        text.append(':');
      }
      value(depth + 1);
      text.append(left > 1 ? "," : "");
    }
    text.append(close);
  }

  private void string() {
    text.append('"');
    boolean plain = random.nextBoolean();
    for (int left = random.nextInt(random.nextInt(4) == 0 ? 30 : 6); left > 0; left--) {
      switch (plain ? 0 : random.nextInt(8)) {
        case 1 -> text.append(pick(ESCAPES));
        case 2 -> text.append(String.format("\\u%04x", random.nextInt(0x10000)));
        case 3 -> text.appendCodePoint(random.nextInt(0x7F, 0x800));
        case 4 -> text.appendCodePoint(random.nextInt(0x800, 0xD800));
        case 5 -> text.appendCodePoint(random.nextInt(0xE000, 0x110000));
        default -> text.append("ab ~/[]{}:,!#0".charAt(random.nextInt(14)));
      }
    }
    text.append('"');
  }

  private void number() {
    text.append(random.nextInt(3) == 0 ? "-" : "");
    if (random.nextInt(5) == 0) {
      text.append('0');
    } else {
      text.append(random.nextInt(1, 10));
      digits(0);
    }
    if (random.nextBoolean()) {
      text.append('.');
      digits(1);
    }
    if (random.nextInt(3) == 0) {
      text.append(pick(List.of("e", "E", "e+", "e-", "E-", "e-0")));
      text.append(random.nextInt(random.nextBoolean() ? 25 : 345));
    }
  }

  private void digits(int least) {
    for (int left = least + random.nextInt(random.nextBoolean() ? 4 : 21); left > 0; left--) {
      text.append(random.nextInt(10));
    }
  }

  private void space() {
    text.append(random.nextInt(5) == 0 ? pick(SPACES) : "");
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
