package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A links object: any names, each with a string, a link object or null. */
public final class Links {
  /** No links. */
  public static final Links EMPTY = new Links(Trees.NONE);

  static {
    Access.Registry.register(new PackageAccess());
  }

  // Most links objects have one string, and a document can have thousands: those need no map.
  final @Nullable String onlyName;
  private final @Nullable String onlyHref;
  private final JsonValue members;

  Links(JsonValue members) {
    this.onlyName = null;
    this.onlyHref = null;
    this.members = members;
  }

  private Links(String name, String href) {
    this.onlyName = name;
    this.onlyHref = href;
    this.members = Trees.NONE;
  }

  /** Returns one link, as in {@code Links.of("self", "/articles/1")}. */
  public static Links of(String name, String href) {
    return new Links(Objects.requireNonNull(name), Objects.requireNonNull(href));
  }

  static Links from(@Nullable JsonValue json) {
    return json == null || json.kind() != JsonValue.Kind.OBJECT ? EMPTY : new Links(json);
  }

  /** Returns a copy with a link set. A null one is written as null, as on the last page. */
  public Links with(String name, @Nullable String href) {
    return new Links(
        Trees.with(toValue(), name, href == null ? JsonValue.NULL : JsonValue.of(href)));
  }

  /** Returns a copy with a link object set. */
  public Links withLink(String name, Link link) {
    return new Links(Trees.with(toValue(), name, link.json));
  }

  /** Returns a link, or null if it is absent, null or has no target. */
  public @Nullable Link get(String name) {
    return Link.from(toValue().get(name));
  }

  /** Returns the target of a link, or null if it is absent, null or has none. */
  public @Nullable String href(String name) {
    if (name.equals(onlyName)) {
      return onlyHref;
    }
    JsonValue link = members.get(name);
    return link == null ? null : Link.hrefOf(link);
  }

  /** Returns the target of {@code self}. */
  public @Nullable String self() {
    return href("self");
  }

  /** Returns the target of {@code related}. */
  public @Nullable String related() {
    return href("related");
  }

  /** Returns the first page. */
  public @Nullable String first() {
    return href("first");
  }

  /** Returns the last page. */
  public @Nullable String last() {
    return href("last");
  }

  /** Returns the previous page, or null on the first. */
  public @Nullable String prev() {
    return href("prev");
  }

  /** Returns the next page, or null on the last. */
  public @Nullable String next() {
    return href("next");
  }

  /** Returns whether the object has no members. */
  public boolean isEmpty() {
    return onlyName == null && members.asObject().isEmpty();
  }

  /** Returns the JSON object, with every name and whatever a server put here that is no link. */
  public JsonValue toValue() {
    return onlyName == null || onlyHref == null
        ? members
        : JsonValue.object(Collections.singletonMap(onlyName, JsonValue.of(onlyHref)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Links && toValue().equals(((Links) other).toValue());
  }

  @Override
  public int hashCode() {
    return toValue().hashCode();
  }

  @Override
  public String toString() {
    return toValue().toString();
  }
}
