package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout that the records of a collection share. */
@JsonModel
public interface RecordDescriptor extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /**
   * Returns the member {@code fields}, which here describes fields. So {@link #fields} is empty.
   */
  @JsonMember("fields")
  List<FieldDescriptor> fieldDescriptors();
}
