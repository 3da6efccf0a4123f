package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A researcher's remark. */
@JsonModel
public interface Note extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the heading. */
  @Nullable String subject();

  /** Returns the text. Required. */
  @Nullable String text();

  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();

  /** Returns a note with only a text. */
  static Note of(String text) {
    return NoteJson.builder().text(text).build();
  }
}
