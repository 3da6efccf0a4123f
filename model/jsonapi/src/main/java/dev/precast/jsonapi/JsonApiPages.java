package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.jsonapi.impl.http.ItemCursor;
import dev.precast.jsonapi.impl.http.PageCursor;
import dev.precast.jsonapi.impl.http.PageMerge;
import dev.precast.jsonapi.impl.http.References;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A collection that a server hands out in pages. It follows each page's {@code next} link through
 * your own function, and fetches a page only when you get to it.
 *
 * <pre>{@code
 * JsonCursor<Article> articles = JsonApiPages.of(url, next -> ArticleJson.MANY.read(get(next))).items();
 * }</pre>
 *
 * <p>A relative link is resolved against the URL that its page was fetched from. The walk ends at a
 * page without a link, or at a link to a page that it has seen. It fails with a {@link
 * JsonApiException} at an error document, and at a link to another origin, because your function
 * would send its credentials there.
 *
 * @param <T> the resources or identifiers in the collection
 */
public final class JsonApiPages<T> {
  /**
   * Gets and reads one page.
   *
   * @param <T> the resources or identifiers in the collection
   */
  @FunctionalInterface
  public interface Fetcher<T> {
    /**
     * Returns the page at a URL. An interrupt reaches the caller as an {@code
     * InterruptedIOException}.
     */
    Document<List<T>> fetch(URI url) throws IOException, InterruptedException;
  }

  private final URI first;
  private final Fetcher<T> fetcher;
  private final Set<String> origins;

  private JsonApiPages(URI first, Fetcher<T> fetcher, Set<String> origins) {
    this.first = first;
    this.fetcher = fetcher;
    this.origins = origins;
  }

  /**
   * Returns the collection that starts at a URL. Nothing is fetched yet.
   *
   * @throws IllegalArgumentException if the URL lacks a scheme or a host
   */
  public static <T> JsonApiPages<T> of(URI first, Fetcher<T> fetcher) {
    return new JsonApiPages<>(
        first, Objects.requireNonNull(fetcher), Collections.singleton(References.originOf(first)));
  }

  /** Returns a copy that also follows links to the scheme, host and port of this URL. */
  public JsonApiPages<T> allowOrigin(URI origin) {
    Set<String> all = new HashSet<>(origins);
    all.add(References.originOf(origin));
    return new JsonApiPages<>(first, fetcher, all);
  }

  /** Starts a walk over the pages. */
  public JsonCursor<Document<List<T>>> documents() {
    return new PageCursor<>(first, fetcher, origins);
  }

  /** Starts a walk over the primary data. Relationships are resolved within each page. */
  public JsonCursor<T> items() {
    return new ItemCursor<>(documents());
  }

  /** Fetches all the pages, and {@linkplain #merge merges} them. */
  public Document<List<T>> fetchAll(JsonCodec<Document<List<T>>> codec) throws IOException {
    List<Document<List<T>>> pages = new ArrayList<>();
    for (JsonCursor<Document<List<T>>> cursor = documents(); cursor.hasNext(); ) {
      pages.add(cursor.next());
    }
    return merge(pages, codec);
  }

  /**
   * Returns one document with the resources of some pages, in which relationships resolve across
   * them. A resource that is on several pages stands once, with the first value of each field that
   * is neither null nor empty. The other members are those of the first page, but {@code next} is
   * that of the last.
   *
   * @param codec writes the pages and reads the result, whose size its limits apply to
   * @throws JsonApiException if a page has no data
   */
  public static <T> Document<List<T>> merge(
      Iterable<Document<List<T>>> pages, JsonCodec<Document<List<T>>> codec) {
    PageMerge merge = new PageMerge();
    for (Document<List<T>> page : pages) {
      // Throws for an error document.
      page.data();
      merge.add(codec.toValue(page), page.parts.primary.isLinkage());
    }
    return codec.fromValue(merge.toValue());
  }
}
