package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.TextValue;
import dev.precast.gedcomx.vocabulary.FieldValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to show and enter one value of a field. */
@JsonModel
public interface FieldValueDescriptor extends Node {
  /** Returns whether the value is the original text or an interpretation. */
  @Nullable FieldValueType type();

  /** Returns the id that this shares with the values that it describes. */
  @Nullable String labelId();

  /** Returns whether a record could leave the value out. */
  @Nullable Boolean optional();

  /** Returns labels for people to read, the preferred one first. */
  List<TextValue> labels();

  /** Returns the key that orders values for display. */
  @Nullable String displaySortKey();

  /** Returns the key that orders values for data entry. */
  @Nullable String entrySortKey();

  /** Returns whether data entry must fill the value in. */
  @Nullable Boolean entryRequired();

  /** Returns whether the value can be edited, which a computed one cannot. */
  @Nullable Boolean editable();

  /** Returns the label id of the value that this one is a part of. */
  @Nullable String parentLabelId();
}
