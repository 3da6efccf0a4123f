package dev.precast.orcid;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import java.util.Map;

/** An ORCID object, which keeps the members that its model does not name. */
public interface Extensible {
  /**
   * Returns those members, such as an e-mail's {@code verification-date}. They are written back.
   */
  @JsonExtras
  Map<String, JsonValue> extras();
}
