package dev.precast.gedcomx;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.DocumentType;
import org.jspecify.annotations.Nullable;

/** A text that a researcher wrote, such as a transcription or an analysis. */
@JsonModel
public interface Document extends Conclusion {
  /** Returns how the document relates to its sources. */
  @Nullable DocumentType type();

  /** Returns whether this records what a single source says, right or wrong. */
  @JsonDefault
  default boolean extracted() {
    return false;
  }

  /** Returns {@code "plain"} or {@code "xhtml"}; null means plain. */
  @Nullable String textType();

  /** Returns the text. Required. */
  @Nullable String text();
}
