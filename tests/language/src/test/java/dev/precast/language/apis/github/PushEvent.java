package dev.precast.language.apis.github;

import dev.precast.annotation.JsonModel;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of the webhook {@code push}. */
@JsonModel
interface PushEvent {
  String ref();

  String before();

  String after();

  boolean created();

  boolean deleted();

  boolean forced();

  @Nullable String baseRef();

  URI compare();

  List<Commit> commits();

  @Nullable Commit headCommit();

  Repository repository();

  Committer pusher();

  User sender();

  @JsonModel
  interface Commit {
    String id();

    String treeId();

    boolean distinct();

    String message();

    OffsetDateTime timestamp();

    URI url();

    Committer author();

    Committer committer();

    List<String> added();

    List<String> removed();

    List<String> modified();
  }

  @JsonModel
  interface Committer {
    String name();

    @Nullable String email();

    @Nullable String username();
  }
}
