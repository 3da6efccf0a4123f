package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** What a source is evidence of. */
@JsonModel
public interface SourceTag extends Node {
  /** Returns the URI of a kind of conclusion, such as {@code http://gedcomx.org/Birth}. */
  @Nullable String resource();
}
