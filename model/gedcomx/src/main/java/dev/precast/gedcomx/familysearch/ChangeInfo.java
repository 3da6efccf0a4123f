package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import org.jspecify.annotations.Nullable;

/** One change in a history. Its links lead into the entry's document. */
@JsonModel
public interface ChangeInfo extends Node {
  /** Returns what was done. */
  @Nullable FamilySearchTerm operation();

  /** Returns the URI of the kind of thing that changed. */
  @Nullable String objectType();

  /** Returns a URI that narrows that kind, such as by what it belongs to. */
  @Nullable String objectModifier();

  /** Returns the user's reason. */
  @Nullable String reason();

  /** Returns the change that caused this one. */
  @Nullable ResourceReference parent();

  /** Returns the object after the change. */
  @Nullable ResourceReference resulting();

  /** Returns the object before the change. */
  @Nullable ResourceReference original();

  /** Returns the object that the change removed. */
  @Nullable ResourceReference removed();
}
