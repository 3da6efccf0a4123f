package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A text in some language. */
@JsonModel
public interface TextValue extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the text. Required. */
  @Nullable String value();

  /** Returns a text with no stated language. */
  static TextValue of(String value) {
    return TextValueJson.builder().value(value).build();
  }
}
