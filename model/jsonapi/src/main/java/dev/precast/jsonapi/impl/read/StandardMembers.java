package dev.precast.jsonapi.impl.read;

import static dev.precast.jsonapi.impl.MemberNames.RELATED;
import static dev.precast.jsonapi.impl.MemberNames.SELF;

import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Name;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the small members that documents, resources and relationships share.
 *
 * <p>A standard member is read as its own type where it is well formed, and as a {@link JsonValue}
 * where it is not. That joins the object's other members, and is written back with them.
 */
final class StandardMembers {
  private static final Name BEFORE_SELF = Name.verbatim("{\"self\":\"");
  private static final Name BEFORE_RELATED = Name.verbatim("{\"related\":\"");
  private static final Name AFTER_HREF = Name.verbatim("\"}");

  private StandardMembers() {}

  /** Returns a member's new value, which must agree with any that it had before. */
  static <T> T once(Input in, @Nullable T before, T now) {
    if (before != null) {
      in.once(1, before, now);
    }
    return now;
  }

  static Object id(Input in) throws IOException {
    if (in.peek() == '"') {
      return in.nextString();
    }
    JsonValue id = in.read(JsonValue.CODEC);
    return id.kind() == JsonValue.Kind.NUMBER ? id.toString() : id;
  }

  static Object symbol(Input in) throws IOException {
    return in.peek() == '"' ? in.nextSymbol() : in.read(JsonValue.CODEC);
  }

  static Object links(Input in) throws IOException {
    String self = in.nextBetween(BEFORE_SELF, AFTER_HREF);
    return self != null ? Links.of("self", self) : anyLinks(in);
  }

  static Object relationshipLinks(Input in) throws IOException {
    String related = in.nextBetween(BEFORE_RELATED, AFTER_HREF);
    return related != null ? Links.of("related", related) : anyLinks(in);
  }

  private static Object anyLinks(Input in) throws IOException {
    if (in.peek() != '{') {
      JsonValue other = map(in);
      return other.equals(Trees.NONE) ? Links.EMPTY : other;
    }
    in.beginObject();
    String name =
        in.at(SELF) ? "self" : in.at(RELATED) ? "related" : in.hasMember() ? in.nextKey() : null;
    if (name == null) {
      return Links.EMPTY;
    }
    if (in.peek() != '"') {
      JsonValue first = in.read(JsonValue.CODEC);
      return otherLinks(in, name, first, in.hasMember());
    }
    String href = in.nextString();
    return in.hasMember() ? otherLinks(in, name, JsonValue.of(href), true) : Links.of(name, href);
  }

  private static Links otherLinks(Input in, String name, JsonValue first, boolean hasMore)
      throws IOException {
    Members<String, JsonValue> links = new Members<>();
    links.add(name, first);
    for (boolean more = hasMore; more; more = in.hasMember()) {
      in.put(links, in.nextKey(), in.read(JsonValue.CODEC));
    }
    return Access.API.links(JsonValue.object(links));
  }

  /** Reads what should be an object, and takes PHP's empty array for an empty one. */
  static JsonValue map(Input in) throws IOException {
    JsonValue value = in.read(JsonValue.CODEC);
    return value.kind() == JsonValue.Kind.ARRAY && value.asArray().isEmpty() ? Trees.NONE : value;
  }

  /** Reads the current member into the others, which are made for the first, and returns them. */
  static Members<String, JsonValue> other(Input in, @Nullable Members<String, JsonValue> others)
      throws IOException {
    Members<String, JsonValue> members = others == null ? new Members<>() : others;
    String name = in.name();
    boolean isMap = name.equals("meta") || name.equals("links");
    in.put(members, name, isMap ? map(in) : in.read(JsonValue.CODEC));
    return members;
  }

  /** Adds a standard member to the others if it was read as a tree, and returns them. */
  static @Nullable Members<String, JsonValue> keep(
      @Nullable Members<String, JsonValue> others, String name, @Nullable Object value) {
    if (!(value instanceof JsonValue)) {
      return others;
    }
    Members<String, JsonValue> members = others == null ? new Members<>() : others;
    members.add(name, (JsonValue) value);
    return members;
  }

  static JsonValue rest(@Nullable Members<String, JsonValue> others) {
    return others == null ? Trees.NONE : JsonValue.object(others);
  }
}
