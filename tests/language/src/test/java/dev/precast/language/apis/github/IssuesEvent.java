package dev.precast.language.apis.github;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import org.jspecify.annotations.Nullable;

/** The body of the webhook {@code issues}. */
@JsonSubtypes(discriminator = "action")
sealed interface IssuesEvent {
  Issue issue();

  Repository repository();

  User sender();

  @JsonModel
  @JsonTag("opened")
  non-sealed interface Opened extends IssuesEvent {}

  @JsonModel
  @JsonTag("closed")
  non-sealed interface Closed extends IssuesEvent {}

  @JsonModel
  @JsonTag("edited")
  non-sealed interface Edited extends IssuesEvent {
    Changes changes();
  }

  @JsonModel
  @JsonTag("labeled")
  non-sealed interface Labeled extends IssuesEvent {
    Issue.Label label();
  }

  /** What an edit replaced. */
  @JsonModel
  interface Changes {
    @JsonWrapped("from")
    @Nullable String title();

    @JsonWrapped("from")
    @Nullable String body();
  }
}
