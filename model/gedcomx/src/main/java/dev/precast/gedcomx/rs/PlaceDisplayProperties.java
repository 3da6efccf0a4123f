package dev.precast.gedcomx.rs;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** A summary of a place, as text in the language that the request asked for. */
@JsonModel
public interface PlaceDisplayProperties extends Node {
  /** Returns the short name. */
  @Nullable String name();

  /** Returns the name with those of the places around it. */
  @Nullable String fullName();

  /** Returns the kind of place, such as {@code "City"}. */
  @Nullable String type();
}
