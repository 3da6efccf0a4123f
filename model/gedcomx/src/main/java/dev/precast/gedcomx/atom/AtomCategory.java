package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** A category of a feed or an entry. */
@JsonModel
public interface AtomCategory extends Node {
  /** Returns the category. */
  @Nullable String term();

  /** Returns the URI of the scheme that the term is from. */
  @Nullable String scheme();

  /** Returns a label for people to read. */
  @Nullable String label();
}
