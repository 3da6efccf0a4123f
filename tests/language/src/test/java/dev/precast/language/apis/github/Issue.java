package dev.precast.language.apis.github;

import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonModel
interface Issue {
  URI url();

  URI repositoryUrl();

  UriTemplate labelsUrl();

  URI commentsUrl();

  URI eventsUrl();

  URI htmlUrl();

  long id();

  String nodeId();

  int number();

  String title();

  User user();

  List<Label> labels();

  State state();

  @Nullable String stateReason();

  boolean locked();

  @Nullable User assignee();

  List<User> assignees();

  @Nullable Milestone milestone();

  int comments();

  Instant createdAt();

  Instant updatedAt();

  @Nullable Instant closedAt();

  Association authorAssociation();

  @Nullable LockReason activeLockReason();

  @Nullable String body();

  Reactions reactions();

  @Nullable URI timelineUrl();

  @Nullable Boolean draft();

  enum State {
    OPEN,
    CLOSED
  }

  @JsonEnum(naming = Naming.AS_DECLARED)
  enum Association {
    COLLABORATOR,
    CONTRIBUTOR,
    FIRST_TIMER,
    FIRST_TIME_CONTRIBUTOR,
    MANNEQUIN,
    MEMBER,
    NONE,
    OWNER
  }

  enum LockReason {
    RESOLVED,
    @JsonMember("off-topic")
    OFF_TOPIC,
    @JsonMember("too heated")
    TOO_HEATED,
    SPAM
  }

  @JsonModel
  interface Label {
    long id();

    String nodeId();

    URI url();

    String name();

    String color();

    @JsonMember("default")
    boolean isDefault();

    @Nullable String description();
  }

  @JsonModel
  interface Milestone {
    URI url();

    URI htmlUrl();

    URI labelsUrl();

    long id();

    String nodeId();

    int number();

    String title();

    @Nullable String description();

    @Nullable User creator();

    int openIssues();

    int closedIssues();

    State state();

    Instant createdAt();

    Instant updatedAt();

    @Nullable Instant dueOn();

    @Nullable Instant closedAt();
  }

  @JsonModel
  interface Reactions {
    URI url();

    int totalCount();

    @JsonMember("+1")
    int thumbsUp();

    @JsonMember("-1")
    int thumbsDown();

    int laugh();

    int hooray();

    int confused();

    int heart();

    int rocket();

    int eyes();
  }
}
