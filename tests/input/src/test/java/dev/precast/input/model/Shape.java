package dev.precast.input.model;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Polymorphic values that nest. */
@JsonSubtypes
public sealed interface Shape {
  @JsonModel
  @JsonTag("dot")
  record Dot(@Nullable String label) implements Shape {}

  @JsonModel
  @JsonTag("frame")
  non-sealed interface Frame extends Shape {
    Shape inner();
  }

  @JsonModel
  @JsonTag("group")
  non-sealed interface Group extends Shape {
    List<Shape> parts();
  }
}
