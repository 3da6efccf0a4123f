package dev.precast.jsonapi.impl.request;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.Target;
import dev.precast.jsonapi.impl.write.RequestForms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a resource from what a request sent. It goes through the resource's JSON, so the result has
 * passed everything that reading checks.
 */
public final class RequestBinding<R extends Resource> {
  private final SentResource sent;
  private final JsonCodec<R> codec;

  public RequestBinding(SentResource sent, JsonCodec<R> codec) {
    this.sent = sent;
    this.codec = codec;
  }

  /** Takes the id that the server has chosen, if it has. */
  public R create(@Nullable String id) {
    if (id != null && sent.identifier.id() != null) {
      throw sent.error("The server chooses the id of a new resource", "/id", Refusals.forbidden());
    }
    ResourceIdentifier identifier =
        id == null ? sent.identifier : ResourceIdentifier.of(sent.identifier.type(), id);
    Map<String, JsonValue> members = new LinkedHashMap<>(identifier.toValue().asObject());
    members.putAll(RequestForms.otherMembers(sent.data).asObject());
    Map<String, JsonValue> relationships = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> each : sent.relationships.entrySet()) {
      relationships.put(
          each.getKey(),
          Trees.with(each.getValue(), "data", linkage(each.getValue(), identifier.id())));
    }
    return bind(JsonValue.object(members), relationships);
  }

  public R applyTo(R current) {
    checkIdentity(current.identifier());
    sent.checkRef(current.identifier());
    JsonValue stored = codec.toValue(current);
    Map<String, JsonValue> relationships =
        new LinkedHashMap<>(Trees.of(stored.get("relationships")));
    for (Map.Entry<String, JsonValue> each : sent.relationships.entrySet()) {
      JsonValue before = withoutPagination(relationships.get(each.getKey()));
      relationships.put(
          each.getKey(), Trees.with(before, "data", linkage(each.getValue(), current.id())));
    }
    R updated = bind(stored, relationships);
    relink(current, updated);
    return updated;
  }

  /**
   * Returns a relationship's data, with the resource's id where it names itself by its local id.
   */
  private JsonValue linkage(JsonValue relationship, @Nullable String id) {
    JsonValue data = Objects.requireNonNull(relationship.get("data"));
    List<JsonValue> targets = new ArrayList<>();
    for (JsonValue target : Trees.items(data)) {
      boolean isItself = sent.isItself(Access.API.identifier(target));
      targets.add(
          id != null && isItself ? Trees.with(Trees.without(target, "lid"), "id", id) : target);
    }
    return data.kind() == JsonValue.Kind.OBJECT
        ? targets.get(0)
        : data.isNull() ? data : JsonValue.array(targets);
  }

  private void checkIdentity(ResourceIdentifier current) {
    String id = sent.identifier.id();
    if (!sent.identifier.type().equals(current.type())) {
      throw sent.conflict(Violations.quote(current.type()), sent.identifier.type(), "/type");
    } else if (id == null && !(sent.isInOperation && sent.identifier.lid() != null)) {
      throw sent.error("Missing the member \"id\", which an update must have", "", null);
    } else if (id != null && !id.equals(current.id())) {
      throw sent.conflict(Violations.quote(String.valueOf(current.id())), id, "/id");
    }
  }

  /** Reads a resource object once it has the attributes that were sent, and these relationships. */
  private R bind(JsonValue resource, Map<String, JsonValue> relationships) {
    JsonValue linked =
        relationships.isEmpty()
            ? resource
            : Trees.with(resource, "relationships", JsonValue.object(relationships));
    Map<String, JsonValue> attributes = attributes(resource.get("attributes"));
    // A flattened model is null only if none of its members is there, but one that stays may need a
    // null.
    Map<String, JsonValue> pruned = withoutFlattenedNulls(attributes);
    try {
      return read(linked, pruned);
    } catch (JsonException e) {
      if (pruned.size() == attributes.size()) {
        throw e;
      }
      return read(linked, attributes);
    }
  }

  private R read(JsonValue resource, Map<String, JsonValue> attributes) {
    try {
      return codec.fromValue(
          sent.attributes.isEmpty()
              ? resource
              : Trees.with(resource, "attributes", JsonValue.object(attributes)));
    } catch (JsonException e) {
      throw sent.error(e.reason(), e.pointer(), e.getCause());
    }
  }

  private Map<String, JsonValue> attributes(@Nullable JsonValue current) {
    Map<String, JsonValue> attributes = new LinkedHashMap<>(Trees.of(current));
    for (String spelling : sent.attributes.keySet()) {
      String name = sent.model.attributeName(spelling);
      if (!name.equals(spelling)) {
        attributes.remove(name);
      }
    }
    attributes.putAll(sent.attributes);
    return attributes;
  }

  private Map<String, JsonValue> withoutFlattenedNulls(Map<String, JsonValue> attributes) {
    Map<String, JsonValue> kept = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> attribute : attributes.entrySet()) {
      if (!attribute.getValue().isNull()
          || !sent.model.flattenedAttributes.contains(
              sent.model.attributeName(attribute.getKey()))) {
        kept.put(attribute.getKey(), attribute.getValue());
      }
    }
    return kept;
  }

  /** A relationship keeps its links when its targets change, but the new linkage is whole. */
  private static JsonValue withoutPagination(@Nullable JsonValue relationship) {
    Map<String, JsonValue> links =
        new LinkedHashMap<>(Trees.of(Trees.of(relationship).get("links")));
    links.keySet().removeAll(Syntax.PAGINATION);
    return Trees.with(relationship, "links", links.isEmpty() ? null : JsonValue.object(links));
  }

  /** Resolves the targets that the resource had at hand before, which JSON only names. */
  private void relink(R current, R updated) {
    ReachableModels models = sent.model.reachable();
    ResourceIndex known = new ResourceIndex();
    for (RelationshipParts relationship : models.partsOf(current).relationships()) {
      for (Target target : relationship.targets()) {
        Resource resource = target.resource;
        if (resource != null) {
          known.add(resource);
        }
      }
    }
    for (RelationshipParts relationship : models.partsOf(updated).relationships()) {
      for (Target target : relationship.targets()) {
        if (target.resource == null) {
          target.resource = known.find(target.identifier);
        }
      }
    }
  }
}
