package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Many records in one document. Each is a GEDCOM X document with ids of its own. */
@JsonModel
public interface RecordSet extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns what the records share, such as their collection and descriptors. */
  @Nullable Gedcomx metadata();

  /** Returns the records. */
  List<Gedcomx> records();
}
