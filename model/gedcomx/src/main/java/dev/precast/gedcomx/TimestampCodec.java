package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/**
 * A GEDCOM X timestamp: milliseconds since 1970. It also reads ISO 8601 text, which FamilySearch's
 * Java library writes against the specification. What is finer than a millisecond is refused, so
 * truncate {@code Instant.now()} before you write it.
 */
public final class TimestampCodec extends JsonCodec<Instant> {
  private static final Instant FIRST = Instant.ofEpochMilli(Long.MIN_VALUE);
  private static final Instant LAST = Instant.ofEpochMilli(Long.MAX_VALUE);

  /** Creates the codec, as {@code @JsonUsing} does. */
  public TimestampCodec() {}

  @Override
  public Instant read(JsonReader reader) throws IOException {
    if (reader.peek() != JsonValue.Kind.STRING) {
      return Instant.ofEpochMilli(reader.nextLong());
    }
    String text = reader.nextString();
    Instant instant;
    try {
      instant =
          text.indexOf(':') < 0
              ? Instant.ofEpochMilli(Long.parseLong(text))
              : OffsetDateTime.parse(text).toInstant();
    } catch (NumberFormatException | DateTimeParseException e) {
      throw reader.error(
          "Expected milliseconds since 1970 or an ISO 8601 time with an offset but found other text");
    }
    if (!fits(instant)) {
      throw reader.error(misfit(instant));
    }
    return instant;
  }

  @Override
  public void write(Instant value, JsonWriter writer) throws IOException {
    if (!fits(value)) {
      throw writer.error(misfit(value));
    }
    writer.value(value.toEpochMilli());
  }

  private static boolean fits(Instant instant) {
    return !instant.isBefore(FIRST)
        && !instant.isAfter(LAST)
        && Instant.ofEpochMilli(instant.toEpochMilli()).equals(instant);
  }

  private static String misfit(Instant instant) {
    return "A timestamp is a whole 64-bit number of milliseconds, which " + instant + " is not";
  }
}
