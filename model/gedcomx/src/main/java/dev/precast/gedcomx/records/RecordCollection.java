package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Attribution;
import dev.precast.gedcomx.Identified;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A collection of genealogical data, such as a census or a shared tree. */
@JsonModel
public interface RecordCollection extends Identified {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the title. */
  @Nullable String title();

  /** Returns the size, in units that the service chooses. */
  @Nullable Long size();

  /** Returns what the collection holds. */
  List<CollectionContent> content();

  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();
}
