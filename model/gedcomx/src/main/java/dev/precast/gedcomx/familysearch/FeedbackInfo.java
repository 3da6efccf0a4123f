package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.PlaceDescription;
import dev.precast.gedcomx.ResourceReference;
import org.jspecify.annotations.Nullable;

/** A user's feedback on FamilySearch's database of places. */
@JsonModel
public interface FeedbackInfo extends Node {
  /** Returns a URI for the outcome. */
  @Nullable String resolution();

  /** Returns a URI for the status. */
  @Nullable String status();

  /** Returns the {@link PlaceDescription} that was made as a result. */
  @Nullable ResourceReference place();

  /** Returns the user's remarks. */
  @Nullable String details();
}
