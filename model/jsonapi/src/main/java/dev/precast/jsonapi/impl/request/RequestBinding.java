package dev.precast.jsonapi.impl.request;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.Target;
import dev.precast.jsonapi.impl.write.RequestForms;
import java.util.LinkedHashMap;
import java.util.Map;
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

  public R create() {
    Map<String, JsonValue> members = new LinkedHashMap<>(sent.identifier.toValue().asObject());
    members.putAll(RequestForms.otherMembers(sent.data).asObject());
    return bind(JsonValue.object(members));
  }

  public R applyTo(R current) {
    checkIdentity(current.identifier());
    R updated = bind(codec.toValue(current));
    relink(current, updated);
    return updated;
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

  /** Reads a resource object once it has the fields that were sent. */
  private R bind(JsonValue resource) {
    JsonValue merged = Trees.with(resource, "attributes", attributes(resource.get("attributes")));
    if (!sent.linkages.isEmpty()) {
      merged = Trees.with(merged, "relationships", relationships(resource.get("relationships")));
    }
    try {
      return codec.fromValue(merged);
    } catch (JsonException e) {
      throw sent.error(e.reason(), e.pointer(), e.getCause());
    }
  }

  private @Nullable JsonValue attributes(@Nullable JsonValue current) {
    if (sent.attributes.isEmpty()) {
      return current;
    }
    Map<String, JsonValue> attributes = new LinkedHashMap<>(Trees.of(current));
    for (String spelling : sent.attributes.keySet()) {
      String name = sent.model.attributeName(spelling);
      if (!name.equals(spelling)) {
        attributes.remove(name);
      }
    }
    for (Map.Entry<String, JsonValue> attribute : sent.attributes.entrySet()) {
      // A flattened model is null only if none of its members is there.
      if (attribute.getValue().isNull()
          && sent.model.flattenedAttributes.contains(
              sent.model.attributeName(attribute.getKey()))) {
        attributes.remove(attribute.getKey());
      } else {
        attributes.put(attribute.getKey(), attribute.getValue());
      }
    }
    return JsonValue.object(attributes);
  }

  private JsonValue relationships(@Nullable JsonValue current) {
    Map<String, JsonValue> relationships = new LinkedHashMap<>(Trees.of(current));
    for (Map.Entry<String, JsonValue> linkage : sent.linkages.entrySet()) {
      JsonValue before = withoutPagination(relationships.get(linkage.getKey()));
      relationships.put(linkage.getKey(), Trees.with(before, "data", linkage.getValue()));
    }
    return JsonValue.object(relationships);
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
