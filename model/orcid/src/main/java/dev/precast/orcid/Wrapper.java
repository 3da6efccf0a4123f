package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import org.jspecify.annotations.Nullable;

/** ORCID's <code>{"value": "text"}</code>, or the bare string that a request may have instead. */
@JsonModel
interface Wrapper extends Extensible {
  @JsonShorthand
  @Nullable String value();
}
