package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import org.jspecify.annotations.Nullable;

/** More about a name form. */
@JsonModel
public interface NameFormInfo extends Node {
  /** Returns whether the given name or the surname comes first. */
  @Nullable FamilySearchTerm order();
}
