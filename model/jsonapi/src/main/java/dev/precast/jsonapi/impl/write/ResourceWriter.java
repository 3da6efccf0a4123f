package dev.precast.jsonapi.impl.write;

import static dev.precast.jsonapi.impl.MemberNames.ATTRIBUTES;
import static dev.precast.jsonapi.impl.MemberNames.DATA;
import static dev.precast.jsonapi.impl.MemberNames.ID;
import static dev.precast.jsonapi.impl.MemberNames.LID;
import static dev.precast.jsonapi.impl.MemberNames.LINKS;
import static dev.precast.jsonapi.impl.MemberNames.RELATED;
import static dev.precast.jsonapi.impl.MemberNames.RELATIONSHIPS;
import static dev.precast.jsonapi.impl.MemberNames.SELF;
import static dev.precast.jsonapi.impl.MemberNames.TYPE;

import dev.precast.JsonValue;
import dev.precast.internal.Name;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Selection;
import dev.precast.jsonapi.impl.model.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the resource objects of one document. */
public final class ResourceWriter {
  private final Output out;
  private final ReachableModels models;
  private final Selection selection;

  public ResourceWriter(Output out, ReachableModels models, Selection selection) {
    this.out = out;
    this.models = models;
    this.selection = selection;
  }

  void array(List<?> items) throws IOException {
    out.beginArray();
    for (int i = 0; i < items.size(); i++) {
      out.element();
      item(items.get(i));
    }
    out.endArray();
  }

  void item(Object item) throws IOException {
    if (item instanceof ResourceIdentifier) {
      identifier((ResourceIdentifier) item);
    } else {
      resource((Resource) item);
    }
  }

  public void resource(Resource resource) throws IOException {
    ResourceParts parts = models.partsOf(resource);
    if (selection.narrows(parts)) {
      parts = new Narrowing(selection, new Fields(resource, parts, out.options())).apply(models);
    }
    out.beginObject();
    out.name(TYPE).symbol(parts.type);
    if (parts.id != null) {
      out.name(ID).value(parts.id);
    }
    if (parts.lid != null) {
      out.name(LID).value(parts.lid);
    }
    JsonValue rest = parts.rest;
    JsonValue tree = rest.get("attributes");
    if (parts.attributes == ResourceParts.Attributes.ALWAYS) {
      parts.model.generated.writeAttributes(resource, out.name(ATTRIBUTES));
    } else if (tree != null) {
      out.name(ATTRIBUTES).write(JsonValue.CODEC, tree);
      rest = rest.asObject().size() == 1 ? Trees.NONE : Trees.without(rest, "attributes");
    }
    if (parts.hasRelationships || hasAny(parts)) {
      relationships(parts);
    }
    finish(parts.links, rest);
  }

  private static boolean hasAny(ResourceParts parts) {
    for (RelationshipParts relationship : parts.declared) {
      if (relationship.rest != null) {
        return true;
      }
    }
    return !parts.undeclared.isEmpty();
  }

  private void relationships(ResourceParts parts) throws IOException {
    Name[] names = parts.model.fieldNames;
    out.name(RELATIONSHIPS).beginObject();
    for (int i = 0; i < names.length; i++) {
      RelationshipParts relationship = parts.declared[i];
      if (relationship.rest != null) {
        out.name(names[i]);
        relationship(relationship, relationship.rest);
      }
    }
    if (!parts.undeclared.isEmpty()) {
      for (Map.Entry<String, RelationshipParts> member : parts.undeclared.entrySet()) {
        out.name(member.getKey());
        relationship(member.getValue(), out.required(member.getValue().rest));
      }
    }
    out.endObject();
  }

  @SuppressWarnings("ReferenceEquality") // It only spares the usual case a look into the tree.
  private void relationship(RelationshipParts relationship, JsonValue rest) throws IOException {
    if (rest != Trees.NONE && rest.kind() != JsonValue.Kind.OBJECT) {
      out.write(JsonValue.CODEC, rest);
      return;
    }
    out.beginObject();
    Object linkage = relationship.linkage;
    if (linkage instanceof Target) {
      out.name(DATA);
      identifier(((Target) linkage).identifier);
    } else if (linkage instanceof Target[]) {
      out.name(DATA).beginArray();
      for (Target target : (Target[]) linkage) {
        out.element();
        identifier(target.identifier);
      }
      out.endArray();
    } else if (linkage != null) {
      out.name(DATA).nullValue();
    }
    finish(relationship.links, rest);
  }

  private void identifier(ResourceIdentifier identifier) throws IOException {
    JsonValue details = Access.API.detailsOf(identifier);
    if (details != null) {
      out.write(JsonValue.CODEC, details);
      return;
    }
    out.beginObject();
    out.name(TYPE).symbol(identifier.type());
    out.name(ID).value(identifier.id());
    out.endObject();
  }

  /** Writes the last members of a resource or a relationship, and closes it. */
  @SuppressWarnings("ReferenceEquality") // It only spares the usual case a look into the tree.
  private void finish(@Nullable Links links, JsonValue rest) throws IOException {
    if (links != null) {
      links(links);
    }
    if (rest != Trees.NONE) {
      out.extras(rest.asObject());
    }
    out.endObject();
  }

  private void links(Links links) throws IOException {
    String name = Access.API.onlyNameOf(links);
    if (name == null) {
      out.name(LINKS).write(JsonValue.CODEC, links.toValue());
      return;
    }
    out.name(LINKS).beginObject();
    if (name.equals("self")) {
      out.name(SELF);
    } else if (name.equals("related")) {
      out.name(RELATED);
    } else {
      out.name(name);
    }
    out.value(links.href(name));
    out.endObject();
  }
}
