package dev.precast.orcid;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Enough of any response to tell what it is. A record's activities are skipped, not built. */
@JsonModel(naming = Naming.KEBAB_CASE)
interface Envelope {
  @Nullable JsonValue orcidIdentifier();

  @Nullable Person person();

  @Nullable JsonValue path();

  @Nullable JsonValue responseCode();

  @Nullable JsonValue developerMessage();

  @Nullable JsonValue userMessage();

  @Nullable JsonValue errorCode();

  @Nullable JsonValue error();

  /** Most bodies are what was asked for, and need no closer look. */
  default boolean hasAPersonsPath() {
    JsonValue path = path();
    return path != null
        && path.kind() == JsonValue.Kind.STRING
        && path.asString().endsWith("/person");
  }

  default boolean reportsAnError() {
    return path() == null
        && (responseCode() != null
            || developerMessage() != null
            || userMessage() != null
            || errorCode() != null
            || error() != null);
  }
}
