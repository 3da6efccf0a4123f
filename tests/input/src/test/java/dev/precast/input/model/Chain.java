package dev.precast.input.model;

import dev.precast.annotation.JsonTuple;
import org.jspecify.annotations.Nullable;

/** A tuple that holds itself. */
@JsonTuple
public interface Chain {
  int number();

  @Nullable Chain next();
}
