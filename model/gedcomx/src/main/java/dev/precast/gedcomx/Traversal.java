package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The moves that {@link Walker} is made of: into a member, along a list, through the extras. */
abstract class Traversal {
  /** Walks the members of an object of one type. */
  interface Step<T> {
    void walk(T node, Location at);
  }

  final Visitor visitor;

  private final Map<String, Step<Node>> knownExtensions = new HashMap<>();

  /** Reading extensions of extensions as models would bind the same text again at every level. */
  private boolean insideExtension;

  Traversal(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Has an extension member walked as its type, wherever it appears. */
  final <T extends Node> void known(Extension<T> extension, Step<T> step) {
    knownExtensions.put(extension.name(), (owner, at) -> extension(extension, owner, at, step));
  }

  /**
   * Does the same, but a malformed element of the member does not keep the others from their type.
   */
  final <T extends Node> void knownByElement(String name, JsonCodec<T> codec, Step<T> step) {
    Extension<T> whole = Extension.known(name, codec);
    knownExtensions.put(
        name,
        (owner, at) -> {
          JsonValue value = owner.extras().getOrDefault(name, JsonValue.NULL);
          if (value.kind() != JsonValue.Kind.ARRAY
              || Extras.orNull(() -> whole.read(owner)) != null) {
            extension(whole, owner, at, step);
            return;
          }
          int index = 0;
          for (JsonValue element : value.asArray()) {
            element(element, codec, at.member(name).element(index++), step);
          }
        });
  }

  private <T extends Node> void element(
      JsonValue value, JsonCodec<T> codec, Location at, Step<T> step) {
    T node = Extras.orNull(() -> Extras.bind(value, codec));
    if (node == null) {
      foreign(value, at);
      return;
    }
    insideExtension = true;
    enter(node, at, step);
    insideExtension = false;
  }

  final <T extends Node> void enter(T node, Location at, Step<T> step) {
    visitor.node(node, at);
    step.walk(node, at);
    Map<String, JsonValue> extras = node.extras();
    if (extras.isEmpty()) {
      return;
    }
    for (Map.Entry<String, JsonValue> extra : extras.entrySet()) {
      Step<Node> known = insideExtension ? null : knownExtensions.get(extra.getKey());
      if (known != null) {
        known.walk(node, at);
      } else if (at == Location.ROOT && extra.getKey().equals("entries")) {
        entries(extra.getValue(), at.member("entries"));
      } else {
        foreign(extra.getValue(), at.member(extra.getKey()));
      }
    }
  }

  final <T extends Node> void one(@Nullable T node, Location at, String name, Step<T> step) {
    if (node != null) {
      enter(node, at.member(name), step);
    }
  }

  final <T extends Node> void each(List<T> nodes, Location at, String name, Step<T> step) {
    if (nodes.isEmpty()) {
      return;
    }
    Location list = at.member(name);
    int index = 0;
    for (T node : nodes) {
      enter(node, list.element(index++), step);
    }
  }

  final <T extends Node> void atLeastOne(List<T> nodes, Location at, String name, Step<T> step) {
    if (nodes.isEmpty()) {
      visitor.missing(at, name);
    }
    each(nodes, at, name, step);
  }

  final void required(@Nullable Object value, Location at, String name) {
    if (value == null) {
      visitor.missing(at, name);
    }
  }

  final void uri(@Nullable String uri, Location at, String name, Class<? extends Node> target) {
    if (uri != null) {
      visitor.reference(uri, target, at.member(name));
    }
  }

  final void link(
      @Nullable ResourceReference link, Location at, String name, Class<? extends Node> target) {
    if (link != null) {
      enter(link, at.member(name), linkTo(target));
    }
  }

  final void links(
      List<ResourceReference> links, Location at, String name, Class<? extends Node> target) {
    each(links, at, name, linkTo(target));
  }

  final void requiredLink(
      @Nullable ResourceReference link, Location at, String name, Class<? extends Node> target) {
    if (link == null) {
      visitor.missing(at, name);
    } else if (link.resource() == null) {
      visitor.missing(at.member(name), "resource");
    }
    link(link, at, name, target);
  }

  /** Reports a link at its own location, because one written as a bare string has no member. */
  private Step<ResourceReference> linkTo(Class<? extends Node> target) {
    return (link, at) -> {
      String uri = link.resource();
      if (uri != null) {
        visitor.reference(uri, target, at);
      }
    };
  }

  private <T extends Node> void extension(
      Extension<T> extension, Node owner, Location at, Step<T> step) {
    String name = extension.name();
    JsonValue value = owner.extras().getOrDefault(name, JsonValue.NULL);
    List<T> nodes;
    try {
      nodes = extension.read(owner);
    } catch (JsonException e) {
      // The types of known members are an offer: a vendor may mean something else by the name.
      foreign(value, at.member(name));
      return;
    }
    insideExtension = true;
    if (value.kind() == JsonValue.Kind.OBJECT) {
      one(nodes.get(0), at, name, step);
    } else {
      each(nodes, at, name, step);
    }
    insideExtension = false;
  }

  /** An entry that holds a document has ids of its own, so they are kept out of this walk. */
  private void entries(JsonValue entries, Location at) {
    if (entries.kind() != JsonValue.Kind.ARRAY) {
      foreign(entries, at);
      return;
    }
    int index = 0;
    for (JsonValue entry : entries.asArray()) {
      Location place = at.element(index++);
      JsonValue document = entry.at("/content/gedcomx");
      if (document == null || document.isNull()) {
        foreign(entry, place);
      } else {
        visitor.entry(document, place.member("content").member("gedcomx"));
      }
    }
  }

  /** Looks for ids in JSON that has no model, since any object may have one. */
  private void foreign(JsonValue value, Location at) {
    if (value.kind() == JsonValue.Kind.ARRAY) {
      int index = 0;
      for (JsonValue element : value.asArray()) {
        foreign(element, at.element(index++));
      }
    } else if (value.kind() == JsonValue.Kind.OBJECT) {
      for (Map.Entry<String, JsonValue> member : value.asObject().entrySet()) {
        JsonValue inner = member.getValue();
        if (inner.kind() != JsonValue.Kind.STRING) {
          foreign(inner, at.member(member.getKey()));
        } else if (member.getKey().equals("id")) {
          visitor.foreignId(inner.asString(), at);
        }
      }
    }
  }
}
