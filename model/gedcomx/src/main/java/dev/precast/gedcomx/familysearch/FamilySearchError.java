package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** One error in a response. It also reads from a bare message. */
@JsonModel
public interface FamilySearchError extends Node {
  /** Returns the code, usually the HTTP status. */
  @Nullable Integer code();

  /** Returns a short name for the code. */
  @Nullable String label();

  /** Returns what went wrong. */
  @JsonShorthand
  @Nullable String message();

  /** Returns the server's stack trace. */
  @Nullable String stacktrace();
}
