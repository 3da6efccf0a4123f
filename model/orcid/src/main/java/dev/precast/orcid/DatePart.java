package dev.precast.orcid;

import dev.precast.ConvertingCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.util.Collections;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A year, a month or a day. ORCID writes <code>{"value": "05"}</code>, and also takes a number, and
 * either without the wrapper.
 */
final class DatePart {
  private static final Pattern DIGITS = Pattern.compile("\\d{0,9}");

  private final JsonValue json;
  private final int number;

  private DatePart(JsonValue json, int number) {
    this.json = json;
    this.number = number;
  }

  static DatePart of(int number) {
    JsonValue padded = JsonValue.of((number < 10 ? "0" : "") + number);
    return new DatePart(JsonValue.object(Collections.singletonMap("value", padded)), number);
  }

  private static DatePart parse(JsonValue json) {
    JsonValue value = json.kind() == JsonValue.Kind.OBJECT ? json.get("value") : json;
    if (value == null || value.isNull()) {
      return new DatePart(json, 0);
    }
    String text =
        value.kind() == JsonValue.Kind.STRING ? value.asString().trim() : value.toString();
    if (!DIGITS.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "Expected a part of a date in digits, such as \"05\", but found "
              + JsonException.excerpt(value.toString(), 40));
    }
    return new DatePart(json, text.isEmpty() ? 0 : Integer.parseInt(text));
  }

  /** Returns the part's number if it is from 1 to {@code most}, and 0 otherwise. */
  static int within(@Nullable DatePart part, int most) {
    return part == null || part.number > most ? 0 : part.number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DatePart && json.equals(((DatePart) other).json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  @Override
  public String toString() {
    return json.toString();
  }

  static final class Codec extends ConvertingCodec<JsonValue, DatePart> {
    Codec() {
      super(JsonValue.CODEC, DatePart::parse, part -> part.json);
    }
  }
}
