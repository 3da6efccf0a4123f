package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.Tagging;

/** A port's number or name, or a count or a percentage. */
@JsonSubtypes(tagging = Tagging.NONE)
sealed interface IntOrString {
  @JsonScalar
  record Int(int value) implements IntOrString {}

  @JsonScalar
  record Text(String value) implements IntOrString {}
}
