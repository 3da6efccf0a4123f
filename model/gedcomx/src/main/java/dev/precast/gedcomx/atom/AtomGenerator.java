package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** The program that made a feed. It also reads from a bare name. */
@JsonModel
public interface AtomGenerator extends Node {
  /** Returns the program's name. */
  @JsonShorthand
  @Nullable String value();

  /** Returns a URI for the program. */
  @Nullable String uri();

  /** Returns the program's version. */
  @Nullable String version();
}
