package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonOptional;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any object in a GEDCOM X document. */
public interface Node {
  /** Returns the id that {@code #fragment} references within the document point to. */
  @JsonOptional
  @Nullable String id();

  /**
   * Returns the extension members: all that GEDCOM X does not define for this type. {@link
   * Extension} reads those that have a known type.
   */
  @JsonExtras
  Map<String, JsonValue> extras();
}
