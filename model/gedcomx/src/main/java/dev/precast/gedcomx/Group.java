package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Persons who belong together, such as a crew, a regiment or a household. */
@JsonModel
public interface Group extends Subject {
  /** Returns the names, the preferred one first. At least one is required. */
  List<TextValue> names();

  /** Returns when the group existed. */
  @Nullable Date date();

  /** Returns where the group was. */
  @Nullable PlaceReference place();

  /** Returns who belonged, and how. */
  List<GroupRole> roles();
}
