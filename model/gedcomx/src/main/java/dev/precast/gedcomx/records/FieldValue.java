package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Conclusion;
import dev.precast.gedcomx.vocabulary.FieldValueType;
import org.jspecify.annotations.Nullable;

/** One reading of a field. */
@JsonModel
public interface FieldValue extends Conclusion {
  /** Returns whether this is the original text or an interpretation. */
  @Nullable FieldValueType type();

  /** Returns the id that this value shares with its {@link FieldValueDescriptor}. */
  @Nullable String labelId();

  /** Returns the text. */
  @Nullable String text();

  /** Returns the URI of the XML Schema type that the text has. */
  @Nullable String datatype();

  /** Returns the URI of the term that the text stands for. */
  @Nullable String resource();
}
