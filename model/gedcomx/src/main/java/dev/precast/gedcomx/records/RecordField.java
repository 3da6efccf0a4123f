package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Conclusion;
import dev.precast.gedcomx.vocabulary.FieldValueType;
import dev.precast.gedcomx.vocabulary.RecordFieldType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a record that data was taken from, such as one box of a census form. */
@JsonModel
public interface RecordField extends Conclusion {
  /** Returns what the field holds. */
  @Nullable RecordFieldType type();

  /** Returns the text as it stands in the record, and any interpretations of it. */
  List<FieldValue> values();

  /** Returns the first value of a type, or null. */
  default @Nullable FieldValue value(FieldValueType type) {
    for (FieldValue value : values()) {
      if (type.equals(value.type())) {
        return value;
      }
    }
    return null;
  }
}
