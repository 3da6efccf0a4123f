package dev.precast.jsonapi.impl.write;

import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Selection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a resource down to a sparse fieldset, to what has changed, and to what a request may hold.
 */
final class Narrowing {
  private final Selection selection;
  private final Fields whole;
  private final ResourceModel model;
  private final @Nullable Set<String> names;
  private final Map<String, JsonValue> attributes;
  private final Map<String, RelationshipParts> relationships;

  Narrowing(Selection selection, Fields whole) {
    this.selection = selection;
    this.whole = whole;
    this.model = whole.parts.model;
    this.names = selection.fieldsOf(whole.parts.type);
    boolean asAccessorsGive =
        names != null || selection.allAttributes() || selection.original() != null;
    this.attributes = asAccessorsGive ? whole.allAttributes() : whole.attributes();
    this.relationships = whole.relationships();
  }

  /** Returns parts that hold all that is to be written, with the attributes among the rest. */
  ResourceParts apply(ReachableModels models) {
    ResourceParts parts = whole.parts.copy();
    if (names != null) {
      keepNamed(names);
    }
    Resource original = selection.original();
    if (original != null && original.identifier().equals(parts.identifier())) {
      Changes changes = new Changes(new Fields(original, models.partsOf(original), whole.options));
      changes.keepChangedAttributes(attributes, whole, names);
      changes.keepChangedRelationships(relationships);
      parts.rest = changes.withoutSameMeta(parts.rest);
    } else if (names != null && selection.isRequest()) {
      requireSent(names);
    }
    if (selection.isRequest()) {
      parts.links = null;
      parts.lid = selection.isUpdate() && parts.id != null ? null : parts.lid;
      parts.rest = RequestForms.otherMembers(parts.rest);
    }
    storeAttributes(parts);
    if (selection.isRequest() || names != null) {
      storeRelationships(parts);
    }
    return parts;
  }

  private void keepNamed(Set<String> kept) {
    for (String name : kept) {
      // A misspelt name in a request would be an update that silently does not happen.
      if (selection.isRequest()
          && !model.attributes.contains(name)
          && !attributes.containsKey(name)
          && !relationships.containsKey(name)) {
        throw new IllegalArgumentException(
            "The type "
                + whole.parts.type
                + " has no attribute or relationship "
                + Violations.quote(name));
      }
    }
    attributes.keySet().retainAll(kept);
    relationships.keySet().retainAll(kept);
  }

  /** Makes sure that a request says something for each field that it names. */
  private void requireSent(Set<String> named) {
    for (String name : named) {
      if (model.flattenedAttributes.contains(name) && !attributes.containsKey(name)) {
        attributes.put(name, JsonValue.NULL);
      }
      RelationshipParts relationship = relationships.get(name);
      if (selection.isUpdate() && relationship != null && !attributes.containsKey(name)) {
        RequestForms.requireLinkage(name, relationship);
        RequestForms.requireWhole(name, relationship);
      }
    }
  }

  private void storeAttributes(ResourceParts parts) {
    parts.attributes = ResourceParts.Attributes.NEVER;
    if (!attributes.isEmpty() || names != null) {
      JsonValue kept = attributes.isEmpty() ? null : JsonValue.object(attributes);
      parts.rest = Trees.with(parts.rest, "attributes", kept);
    }
  }

  private void storeRelationships(ResourceParts parts) {
    parts.hasRelationships = false;
    parts.declared = model.absent.clone();
    parts.undeclared = new LinkedHashMap<>();
    for (Map.Entry<String, RelationshipParts> member : relationships.entrySet()) {
      RelationshipParts relationship = member.getValue();
      if (selection.isRequest()) {
        if (relationship.linkage == null || (selection.isUpdate() && relationship.isOnePage())) {
          continue;
        }
        relationship = RequestForms.relationship(relationship);
      }
      int index = model.indexOf(member.getKey());
      if (index >= 0) {
        parts.declared[index] = relationship;
      } else {
        parts.undeclared.put(member.getKey(), relationship);
      }
    }
  }
}
