package dev.precast.jsonapi.impl.http;

import dev.precast.JsonCursor;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApiPages;
import dev.precast.jsonapi.impl.model.Access;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks from page to page. It fetches one only when it is asked for. */
public final class PageCursor<T> implements JsonCursor<Document<List<T>>> {
  private final JsonApiPages.Fetcher<T> fetcher;
  private final Set<String> origins;
  private final Set<String> visited = new HashSet<>();

  /** The URL of the page that was fetched last, or at the start that of the first. */
  private URI url;

  /** The link to the coming page, as the last one spelled it. */
  private @Nullable String link;

  private @Nullable URI next;
  private boolean hasFailed;

  public PageCursor(URI first, JsonApiPages.Fetcher<T> fetcher, Set<String> origins) {
    this.url = first;
    this.next = first;
    this.fetcher = fetcher;
    this.origins = origins;
  }

  @Override
  public boolean hasNext() {
    if (hasFailed) {
      throw new IllegalStateException("The cursor cannot go on after a failure");
    }
    if (link != null) {
      next = follow(link);
      link = null;
    }
    return next != null;
  }

  /** Returns null for a page that has been seen. */
  private @Nullable URI follow(String href) {
    URI target = References.resolve(url, href);
    if (target == null) {
      throw Access.API.failure("The link to the next page is no URL: " + Violations.quote(href));
    }
    String origin = References.originOf(target);
    if (!origins.contains(origin)) {
      throw Access.API.failure(
          "The next page is at "
              + Violations.excerpt(origin)
              + ", another origin than the first; if that may get your credentials, call allowOrigin");
    }
    return visited.contains(References.canonical(target)) ? null : target;
  }

  @Override
  public Document<List<T>> next() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    url = Objects.requireNonNull(next);
    next = null;
    hasFailed = true;
    Document<List<T>> page = fetch();
    // An error document has no link either, and must not pass for the last page.
    page.data();
    hasFailed = false;
    visited.add(References.canonical(url));
    String self = page.links().self();
    URI alias = self == null ? null : References.resolve(url, self);
    if (alias != null) {
      visited.add(References.canonical(alias));
    }
    link = page.links().next();
    return page;
  }

  private Document<List<T>> fetch() throws IOException {
    try {
      return fetcher.fetch(url);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      IOException interrupted = new InterruptedIOException("Interrupted while fetching a page");
      interrupted.initCause(e);
      throw interrupted;
    }
  }

  @Override
  public void close() {
    link = null;
    next = null;
  }
}
