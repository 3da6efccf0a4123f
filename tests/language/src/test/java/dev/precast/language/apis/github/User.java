package dev.precast.language.apis.github;

import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A person, an organization or a bot. */
@JsonModel
interface User {
  String login();

  long id();

  String nodeId();

  @Nullable String name();

  @Nullable String email();

  URI avatarUrl();

  String gravatarId();

  URI url();

  URI htmlUrl();

  URI followersUrl();

  UriTemplate followingUrl();

  UriTemplate gistsUrl();

  UriTemplate starredUrl();

  URI subscriptionsUrl();

  URI organizationsUrl();

  URI reposUrl();

  UriTemplate eventsUrl();

  URI receivedEventsUrl();

  Type type();

  boolean siteAdmin();

  @JsonEnum(naming = Naming.PASCAL_CASE)
  enum Type {
    USER,
    ORGANIZATION,
    BOT,
    MANNEQUIN
  }
}
