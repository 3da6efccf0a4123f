package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A link, which in JSON is a string until it has more than its target. */
public final class Link extends JsonView {
  private Link(JsonValue json) {
    super(json);
  }

  /** Returns a link to a URI reference. */
  public static Link of(String href) {
    return new Link(JsonValue.of(href));
  }

  /** Returns null for what has no target, such as a null link. */
  static @Nullable Link from(@Nullable JsonValue json) {
    return json == null || hrefOf(json) == null ? null : new Link(json);
  }

  static @Nullable String hrefOf(JsonValue json) {
    return json.kind() == JsonValue.Kind.STRING ? json.asString() : Trees.string(json, "href");
  }

  /** Returns the target as it came: it may be relative, and need not be a valid URI. */
  public String href() {
    return Objects.requireNonNull(hrefOf(json));
  }

  /** Returns the relation type, where it differs from the link's name. */
  public @Nullable String rel() {
    return Trees.string(json, "rel");
  }

  /** Returns a label for people. */
  public @Nullable String title() {
    return Trees.string(json, "title");
  }

  /** Returns the media type of the target. */
  public @Nullable String type() {
    return Trees.string(json, "type");
  }

  /** Returns the languages of the target. */
  public List<String> hreflang() {
    return Trees.strings(json, "hreflang");
  }

  /** Returns a link to a description of the target, such as its schema. */
  public @Nullable Link describedBy() {
    return from(json.get("describedby"));
  }

  /** Returns a copy with a relation type. */
  public Link withRel(String rel) {
    return with("rel", JsonValue.of(rel));
  }

  /** Returns a copy with a label. */
  public Link withTitle(String title) {
    return with("title", JsonValue.of(title));
  }

  /** Returns a copy with the media type of the target. */
  public Link withType(String type) {
    return with("type", JsonValue.of(type));
  }

  /** Returns a copy with the languages of the target. */
  public Link withHreflang(String... tags) {
    return with("hreflang", tags.length == 1 ? JsonValue.of(tags[0]) : Trees.array(tags));
  }

  /** Returns a copy with a link to a description of the target. */
  public Link withDescribedBy(Link description) {
    return with("describedby", description.json);
  }

  /** Returns a copy with this meta. */
  public Link withMeta(Map<String, JsonValue> meta) {
    return with("meta", JsonValue.object(meta));
  }

  private Link with(String name, JsonValue value) {
    return new Link(Trees.with(Trees.with(json, "href", href()), name, value));
  }
}
