package dev.precast.gedcomx;

import dev.precast.annotation.JsonOptional;
import dev.precast.gedcomx.vocabulary.ConfidenceLevel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a researcher asserts, with what supports it. */
public interface Conclusion extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @JsonOptional
  @Nullable String lang();

  /** Returns how sure the contributor is. */
  @JsonOptional
  @Nullable ConfidenceLevel confidence();

  /** Returns who contributed this, and when. */
  @JsonOptional
  @Nullable Attribution attribution();

  /** Returns the sources that bear on this conclusion. */
  List<SourceReference> sources();

  /** Returns the {@link Document} that argues for this conclusion. */
  @JsonOptional
  @Nullable ResourceReference analysis();

  /** Returns the notes about this conclusion. */
  List<Note> notes();

  /**
   * Returns the key that orders this among others of its type. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable String sortKey() {
    return Extras.text(this, "sortKey");
  }
}
