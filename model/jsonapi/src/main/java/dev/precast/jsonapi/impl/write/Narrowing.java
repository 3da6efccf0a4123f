package dev.precast.jsonapi.impl.write;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Selection;
import dev.precast.jsonapi.impl.model.Target;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a resource down to a sparse fieldset, and to what a request may contain. */
final class Narrowing {
  private final ResourceParts parts;
  private final boolean isRequest;
  private final @Nullable Set<String> fields;

  private Narrowing(ResourceParts parts, Selection selection) {
    this.parts = parts;
    this.isRequest = selection.kind != DocumentKind.RESPONSE;
    this.fields = selection.fields.get(parts.type);
  }

  /** Returns parts that hold all that is to be written, with the attributes among the rest. */
  static ResourceParts apply(Selection selection, Resource resource, ResourceParts whole) {
    Narrowing narrowing = new Narrowing(whole.copy(), selection);
    ResourceParts parts = narrowing.parts;
    if (narrowing.isRequest) {
      narrowing.checkFields();
      parts.links = null;
      parts.lid = selection.kind == DocumentKind.UPDATE && parts.id != null ? null : parts.lid;
      parts.rest = sendable(parts.rest);
    }
    narrowing.attributes(resource);
    if (narrowing.isRequest || narrowing.fields != null) {
      narrowing.relationships();
    }
    return parts;
  }

  /** A misspelt name in a request would be an update that silently does not happen. */
  private void checkFields() {
    ResourceModel model = parts.model;
    if (fields == null || model.keepsUnknown) {
      return;
    }
    for (String field : fields) {
      if (!model.attributes.contains(field) && model.indexOf(field) < 0) {
        throw new IllegalArgumentException(
            "The type "
                + parts.type
                + " has no attribute or relationship "
                + Violations.quote(field));
      }
    }
  }

  private void attributes(Resource resource) {
    JsonValue all;
    try {
      all = parts.model.attributesCodec(parts).with(JsonOptions.UNLIMITED).toValue(resource);
    } catch (JsonException e) {
      // The writer stands at the resource, and puts its own pointer in front of this one.
      throw new JsonException(e.reason(), "/attributes" + e.pointer(), 0, 0, e.getCause());
    }
    Map<String, JsonValue> attributes = new LinkedHashMap<>(all.asObject());
    if (fields != null) {
      attributes.keySet().retainAll(fields);
      for (String name : parts.model.nullableAttributes) {
        if (isRequest && fields.contains(name) && !attributes.containsKey(name)) {
          attributes.put(name, JsonValue.NULL);
        }
      }
    }
    parts.attributes = ResourceParts.Attributes.NEVER;
    if (!attributes.isEmpty() || fields != null) {
      JsonValue kept = attributes.isEmpty() ? null : JsonValue.object(attributes);
      parts.rest = Trees.with(parts.rest, "attributes", kept);
    }
  }

  private void relationships() {
    ResourceModel model = parts.model;
    RelationshipParts[] declared = model.absent.clone();
    for (int i = 0; i < declared.length; i++) {
      if (keeps(model.fields[i].name, parts.declared[i])) {
        declared[i] = narrow(parts.declared[i]);
      }
    }
    Map<String, RelationshipParts> undeclared = new LinkedHashMap<>();
    for (Map.Entry<String, RelationshipParts> member : parts.undeclared.entrySet()) {
      if (keeps(member.getKey(), member.getValue())) {
        undeclared.put(member.getKey(), narrow(member.getValue()));
      }
    }
    parts.hasRelationships = false;
    parts.declared = declared;
    parts.undeclared = undeclared;
  }

  private boolean keeps(String name, RelationshipParts relationship) {
    return (fields == null || fields.contains(name))
        && (!isRequest || relationship.linkage != null);
  }

  /** A request has the linkage in its proper form, whichever form a server sent. */
  private RelationshipParts narrow(RelationshipParts relationship) {
    if (!isRequest) {
      return relationship;
    }
    Target[] targets = relationship.targets();
    Object linkage =
        relationship.isToMany()
            ? targets
            : targets.length == 0 ? RelationshipParts.NULL : targets[0];
    return relationship.field.create(linkage, null, sendable(relationship.rest));
  }

  private static JsonValue sendable(@Nullable JsonValue rest) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> member : Trees.of(rest).entrySet()) {
      boolean isMeta =
          member.getKey().equals("meta") && member.getValue().kind() == JsonValue.Kind.OBJECT;
      if (isMeta || Syntax.isForeign(member.getKey(), true)) {
        members.put(member.getKey(), member.getValue());
      }
    }
    return JsonValue.object(members);
  }
}
