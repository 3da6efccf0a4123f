package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonPointer;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value and its place in the document. Its pointer is spelled out only for a violation. */
final class Node {
  final JsonValue value;

  /** The member's name; empty for the root and for an element of an array. */
  final String name;

  /** How long its pointer is, going by its names and one digit for each index. */
  final long pointerLength;

  private final @Nullable Node parent;
  private final int index;

  private Node(JsonValue value, @Nullable Node parent, String name, int index) {
    this.value = value;
    this.parent = parent;
    this.name = name;
    this.index = index;
    this.pointerLength =
        parent == null ? 0 : parent.pointerLength + 1 + (index < 0 ? name.length() : 1);
  }

  static Node root(JsonValue document) {
    return new Node(document, null, "", -1);
  }

  boolean is(JsonValue.Kind kind) {
    return value.kind() == kind;
  }

  boolean has(String member) {
    return value.get(member) != null;
  }

  @Nullable Node get(String member) {
    JsonValue found = value.get(member);
    return found == null ? null : new Node(found, this, member, -1);
  }

  /** Returns a member if it is a string. */
  @Nullable String string(String member) {
    return Trees.string(value, member);
  }

  /** Returns the members of an object, and nothing for any other value. */
  List<Node> members() {
    List<Node> members = new ArrayList<>();
    for (Map.Entry<String, JsonValue> member : Trees.of(value).entrySet()) {
      members.add(new Node(member.getValue(), this, member.getKey(), -1));
    }
    return members;
  }

  /** Returns the elements of an array, nothing for null, and any other value as it is. */
  List<Node> items() {
    if (!is(JsonValue.Kind.ARRAY)) {
      return value.isNull() ? Collections.emptyList() : Collections.singletonList(this);
    }
    List<Node> items = new ArrayList<>();
    for (JsonValue item : value.asArray()) {
      items.add(new Node(item, this, "", items.size()));
    }
    return items;
  }

  /** Returns the {@link #items()} of a member, which may be absent. */
  List<Node> items(String member) {
    Node found = get(member);
    return found == null ? Collections.emptyList() : found.items();
  }

  String pointer() {
    return appendPointer(new StringBuilder(), false).toString();
  }

  /** Returns the pointer for a message. It takes no longer for long names. */
  String shortPointer() {
    return Violations.excerpt(appendPointer(new StringBuilder(), true));
  }

  private StringBuilder appendPointer(StringBuilder pointer, boolean isShort) {
    if (parent == null) {
      return pointer;
    }
    String step = index >= 0 ? String.valueOf(index) : isShort ? Violations.excerpt(name) : name;
    return parent.appendPointer(pointer, isShort).append(JsonPointer.append("", step));
  }
}
