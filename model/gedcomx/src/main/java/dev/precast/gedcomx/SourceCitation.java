package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** The bibliographic citation of a source. */
@JsonModel
public interface SourceCitation extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the whole citation. Required. */
  @Nullable String value();

  /** Returns a citation with no stated language. */
  static SourceCitation of(String value) {
    return SourceCitationJson.builder().value(value).build();
  }
}
