package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.TextValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout of one field of a record. */
@JsonModel
public interface FieldDescriptor extends Node {
  /** Returns the label as the record prints it. */
  @Nullable String originalLabel();

  /** Returns explanations of the field, the preferred one first. */
  List<TextValue> descriptions();

  /** Returns the values that the field can have. */
  List<FieldValueDescriptor> values();
}
