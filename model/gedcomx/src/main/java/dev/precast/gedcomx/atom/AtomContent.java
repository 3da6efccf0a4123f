package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** The content of an entry. */
@JsonModel
public interface AtomContent extends Node {
  /** Returns the media type. */
  @Nullable String type();

  /** Returns the genealogical data. */
  @Nullable Gedcomx gedcomx();

  /** Returns content that is a document. */
  static AtomContent of(Gedcomx document) {
    return AtomContentJson.builder().gedcomx(document).build();
  }
}
