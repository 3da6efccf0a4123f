package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * Text that is equal exactly when two values are. As a key it keeps a hash table fast even when
 * hashes collide, because strings are comparable and values are not.
 */
final class CanonicalForm {
  private CanonicalForm() {}

  static String of(JsonValue value) {
    StringBuilder text = new StringBuilder();
    append(value, text);
    return text.toString();
  }

  private static void append(JsonValue value, StringBuilder text) {
    switch (value.kind()) {
      case OBJECT:
        text.append('{');
        for (Map.Entry<String, JsonValue> member : new TreeMap<>(value.asObject()).entrySet()) {
          appendString(member.getKey(), text);
          append(member.getValue(), text);
        }
        text.append('}');
        break;
      case ARRAY:
        text.append('[');
        for (JsonValue item : value.asArray()) {
          append(item, text);
        }
        text.append(']');
        break;
      case STRING:
        appendString(value.asString(), text);
        break;
      case NUMBER:
        appendNumber(value.toString(), text);
        break;
      default:
        text.append(value);
    }
  }

  private static void appendString(String string, StringBuilder text) {
    text.append('"').append(string.length()).append(':').append(string);
  }

  /** Works on the digits, since JSON allows exponents that a BigDecimal cannot hold. */
  private static void appendNumber(String number, StringBuilder text) {
    int e = Math.max(number.indexOf('e'), number.indexOf('E'));
    String mantissa = e < 0 ? number : number.substring(0, e);
    int point = mantissa.indexOf('.');
    int decimals = point < 0 ? 0 : mantissa.length() - point - 1;
    String digits = mantissa.replace(".", "").replace("-", "");
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    while (start < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    text.append('#');
    if (start < end) {
      BigInteger exponent = e < 0 ? BigInteger.ZERO : new BigInteger(number.substring(e + 1));
      text.append(number.startsWith("-") ? "-" : "").append(digits, start, end).append('e');
      text.append(exponent.add(BigInteger.valueOf((long) digits.length() - end - decimals)));
    }
    text.append(';');
  }
}
