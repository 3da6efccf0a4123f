package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** Someone who wrote a feed or an entry, or contributed to it. */
@JsonModel
public interface AtomPerson extends Node {
  /** Returns the name. */
  @Nullable String name();

  /** Returns a URI for the person. */
  @Nullable String uri();

  /** Returns the e-mail address. */
  @Nullable String email();
}
