package dev.precast.language.apis.github;

import dev.precast.JsonValue;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.Tagging;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
interface Repository {
  long id();

  String nodeId();

  String name();

  String fullName();

  @JsonMember("private")
  boolean isPrivate();

  User owner();

  URI htmlUrl();

  @Nullable String description();

  boolean fork();

  URI url();

  URI forksUrl();

  UriTemplate keysUrl();

  UriTemplate collaboratorsUrl();

  URI teamsUrl();

  URI hooksUrl();

  UriTemplate issueEventsUrl();

  URI eventsUrl();

  UriTemplate assigneesUrl();

  UriTemplate branchesUrl();

  URI tagsUrl();

  UriTemplate blobsUrl();

  UriTemplate gitTagsUrl();

  UriTemplate gitRefsUrl();

  UriTemplate treesUrl();

  UriTemplate statusesUrl();

  URI languagesUrl();

  URI stargazersUrl();

  URI contributorsUrl();

  URI subscribersUrl();

  URI subscriptionUrl();

  UriTemplate commitsUrl();

  UriTemplate gitCommitsUrl();

  UriTemplate commentsUrl();

  UriTemplate issueCommentUrl();

  UriTemplate contentsUrl();

  UriTemplate compareUrl();

  URI mergesUrl();

  UriTemplate archiveUrl();

  URI downloadsUrl();

  UriTemplate issuesUrl();

  UriTemplate pullsUrl();

  UriTemplate milestonesUrl();

  UriTemplate notificationsUrl();

  UriTemplate labelsUrl();

  UriTemplate releasesUrl();

  URI deploymentsUrl();

  Time createdAt();

  Instant updatedAt();

  @Nullable Time pushedAt();

  URI gitUrl();

  String sshUrl();

  URI cloneUrl();

  URI svnUrl();

  @Nullable String homepage();

  long size();

  int stargazersCount();

  int watchersCount();

  @Nullable String language();

  boolean hasIssues();

  boolean hasProjects();

  boolean hasDownloads();

  boolean hasWiki();

  boolean hasPages();

  @Nullable Boolean hasDiscussions();

  int forksCount();

  @Nullable URI mirrorUrl();

  boolean archived();

  boolean disabled();

  int openIssuesCount();

  @Nullable License license();

  @Nullable Boolean allowForking();

  int forks();

  int openIssues();

  int watchers();

  @Nullable Integer stargazers();

  String defaultBranch();

  @Nullable String masterBranch();

  boolean isTemplate();

  List<String> topics();

  Visibility visibility();

  boolean webCommitSignoffRequired();

  /** The organization defines these. */
  Map<String, JsonValue> customProperties();

  enum Visibility {
    PUBLIC,
    PRIVATE,
    INTERNAL
  }

  @JsonModel
  interface License {
    String key();

    String name();

    @Nullable String spdxId();

    @Nullable URI url();

    String nodeId();
  }

  /** A time that is a number in a push, and text in any other event. */
  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Time {
    Instant value();

    @JsonScalar
    record Iso(Instant value) implements Time {}

    @JsonScalar
    record Epoch(@EpochSeconds Instant value) implements Time {}
  }
}
