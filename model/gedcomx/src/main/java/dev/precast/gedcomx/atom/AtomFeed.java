package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.ResourceReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of results. {@code link("next")} leads to the next page. Read and write it with {@code
 * AtomFeedJson.CODEC}.
 */
@JsonModel
public interface AtomFeed extends AtomMetadata {
  /** The media type of a feed in JSON. */
  String MEDIA_TYPE = "application/x-gedcomx-atom+json";

  /** Returns the subtitle. */
  @Nullable String subtitle();

  /** Returns the position of this page's first entry among all the results. */
  @Nullable Long index();

  /** Returns how many results there are on all pages. */
  @Nullable Long results();

  /** Returns the program that made the feed. */
  @Nullable AtomGenerator generator();

  /** Returns a small image for the feed. */
  @Nullable ResourceReference icon();

  /** Returns the URI of a larger image for the feed. */
  @Nullable String logo();

  /** Returns this page's entries. */
  List<AtomEntry> entries();
}
