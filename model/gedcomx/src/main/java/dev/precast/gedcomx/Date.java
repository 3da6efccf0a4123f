package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.date.FormalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A date as a contributor gave it, and in a form that programs can read. */
@JsonModel
public interface Date extends Node {
  /** Returns the date in the contributor's words. */
  @Nullable String original();

  /** Returns the formal date as it was written, well-formed or not. */
  @Nullable String formal();

  /**
   * Parses {@link #formal()}, or returns null if there is none.
   *
   * @throws DateTimeParseException if it is malformed
   */
  default @Nullable FormalDate parseFormal() {
    String formal = formal();
    return formal == null ? null : FormalDate.parse(formal);
  }

  /**
   * Returns a date in both forms.
   *
   * @throws DateTimeParseException if the formal date is malformed
   */
  static Date of(String original, String formal) {
    String checked = FormalDate.parse(formal).toString();
    return DateJson.builder().original(original).formal(checked).build();
  }

  /**
   * Returns the date in standard words, the preferred text first. An {@linkplain Node#extras
   * extension}.
   */
  default List<TextValue> normalized() {
    return Extras.list(this, "normalized", TextValueJson.CODEC);
  }
}
