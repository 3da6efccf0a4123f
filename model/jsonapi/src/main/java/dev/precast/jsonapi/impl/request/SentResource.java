package dev.precast.jsonapi.impl.request;

import dev.precast.JsonException;
import dev.precast.JsonPointer;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.write.RequestForms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The resource object of a request. Unlike the reader of responses, it refuses whatever is
 * malformed or unknown, because a server that passed over it would not do what it was asked to.
 */
public final class SentResource {
  /** Ends the error for a missing attribute. It is for the model's author, and not for a client. */
  public static final String ADVICE_ON_MISSING =
      "; declare an attribute @Nullable if a sparse fieldset may leave it out";

  /** The document or the operation that has the resource as its data. */
  public final JsonValue holder;

  public final ResourceIdentifier identifier;
  public final ResourceModel model;

  /** The members of {@code attributes}, as the client spelled them. */
  public final Map<String, JsonValue> attributes = new LinkedHashMap<>();

  /** The relationship objects without their links, by the names that the model writes. */
  public final Map<String, JsonValue> relationships = new LinkedHashMap<>();

  public final List<ResourceIdentifier> targets = new ArrayList<>();

  /**
   * Whether it is part of an operation, where a local id may name a resource that exists by then.
   */
  final boolean isInOperation;

  final JsonValue data;
  private final String holderPointer;
  private final ReachableModels models;

  private SentResource(
      JsonValue holder, String holderPointer, ResourceModel root, boolean isInOperation) {
    JsonValue found = holder.get("data");
    if (found == null) {
      throw new JsonException(
          "Missing the member \"data\", with the resource", holderPointer, 0, 0, null);
    }
    this.holder = holder;
    this.isInOperation = isInOperation;
    this.data = found;
    this.holderPointer = holderPointer;
    this.models = root.reachable();
    this.identifier = identifier(found, "");
    this.model = modelFor(identifier, root.generated.model(), "");
  }

  public static SentResource ofDocument(JsonValue document, ResourceModel root) {
    return new SentResource(document, "", root, false).withFields();
  }

  public static SentResource ofOperation(JsonValue operation, String pointer, ResourceModel root) {
    if (operation.at("/ref/relationship") != null) {
      throw new JsonException(
          "The operation is for a relationship, and has no resource",
          pointer + "/ref/relationship",
          0,
          0,
          null);
    }
    return new SentResource(operation, pointer, root, true).withFields();
  }

  private SentResource withFields() {
    for (Map.Entry<String, JsonValue> member : members("attributes").entrySet()) {
      String name = model.attributeName(member.getKey());
      if (model.attributes.contains(name)
          || (model.keepsUnknown && (Syntax.isForeign(name, true) || isFree(name)))) {
        attributes.put(member.getKey(), member.getValue());
      } else {
        refuseUnknown("attribute", member.getKey());
      }
    }
    for (Map.Entry<String, JsonValue> member : members("relationships").entrySet()) {
      int index = model.indexOf(model.relationshipName(member.getKey()));
      if (index >= 0) {
        relationship(member.getKey(), member.getValue(), model.fields[index]);
      } else if (model.keepsUnknown
          && !model.isConstructed
          && isFree(member.getKey())
          && !attributes.containsKey(member.getKey())) {
        relationship(member.getKey(), member.getValue(), DeclaredRelationship.ANY);
      } else {
        refuseUnknown("relationship", member.getKey());
      }
    }
    return this;
  }

  /** Returns whether a field that the model does not declare could be written under this name. */
  private boolean isFree(String name) {
    return Syntax.isMemberName(name, true)
        && !name.equals("id")
        && !name.equals("type")
        && !model.attributes.contains(name)
        && model.indexOf(name) < 0;
  }

  private Map<String, JsonValue> members(String name) {
    JsonValue object = data.get(name);
    // PHP writes an empty object as an empty array.
    if (object != null && !(object.kind() == JsonValue.Kind.ARRAY && object.asArray().isEmpty())) {
      expect(object.kind() == JsonValue.Kind.OBJECT, "an object", "/" + name);
    }
    return Trees.of(object);
  }

  private void refuseUnknown(String kind, String name) {
    if (!Syntax.isAtMember(name)) {
      throw error(
          "The type "
              + Violations.excerpt(identifier.type())
              + " has no "
              + kind
              + " "
              + Violations.quote(name),
          JsonPointer.append("/" + kind + "s", name),
          null);
    }
  }

  private void relationship(String spelling, JsonValue relationship, DeclaredRelationship field) {
    String at = JsonPointer.append("/relationships", spelling);
    JsonValue linkage = relationship.get("data");
    if (linkage == null) {
      throw error("A relationship in a request must have the member \"data\"", at, null);
    }
    boolean isArray = linkage.kind() == JsonValue.Kind.ARRAY;
    if (field != DeclaredRelationship.ANY) {
      expect(
          isArray == field.toMany,
          field.toMany ? "an array of identifiers" : "one identifier or null",
          at + "/data");
    }
    List<JsonValue> items = new ArrayList<>();
    for (JsonValue item : Trees.items(linkage)) {
      items.add(target(item, field, at + "/data" + (isArray ? "/" + items.size() : "")).toValue());
    }
    JsonValue sent =
        isArray ? JsonValue.array(items) : items.isEmpty() ? JsonValue.NULL : items.get(0);
    JsonValue before =
        relationships.put(
            model.relationshipName(spelling),
            Trees.with(RequestForms.otherMembers(relationship), "data", sent));
    if (before != null && !sent.equals(before.get("data"))) {
      throw error(
          "This relationship is also given under another name, with other targets", at, null);
    }
  }

  private ResourceIdentifier target(JsonValue json, DeclaredRelationship field, String at) {
    ResourceIdentifier target = identifier(json, at);
    expect(target.isComplete(), "an identifier with an id or a lid", at);
    if (target.id() == null && !isInOperation && !isItself(target)) {
      throw error(
          "No resource in this request has the lid "
              + Violations.quote(String.valueOf(target.lid())),
          at + "/lid",
          null);
    }
    modelFor(target, field.target, at);
    ResourceIdentifier clean = RequestForms.identifier(Access.API.identifier(json));
    targets.add(clean);
    return clean;
  }

  /** Returns whether an identifier names the sent resource by its local id. */
  boolean isItself(ResourceIdentifier target) {
    return target.id() == null
        && target.type().equals(identifier.type())
        && Objects.equals(target.lid(), identifier.lid());
  }

  private ResourceIdentifier identifier(JsonValue object, String at) {
    expect(object.kind() == JsonValue.Kind.OBJECT, "an object", at);
    String type = Trees.string(object, "type");
    if (type == null) {
      throw error("Expected the member \"type\", as a string", at + "/type", null);
    }
    String id = Trees.text(object, "id");
    String lid = Trees.string(object, "lid");
    expect(id != null || isAbsentOrNull(object.get("id")), "a string", at + "/id");
    expect(lid != null || isAbsentOrNull(object.get("lid")), "a string", at + "/lid");
    return Access.API.identifier(type, id, lid);
  }

  private static boolean isAbsentOrNull(@Nullable JsonValue value) {
    return value == null || value.isNull();
  }

  private ResourceModel modelFor(ResourceIdentifier typed, Class<?> expected, String at) {
    ResourceModel found = models.modelFor(typed.type(), expected);
    if (found == null) {
      throw conflict(models.describeTypes(expected), typed.type(), at + "/type");
    }
    return found;
  }

  private void expect(boolean holds, String expected, String at) {
    if (!holds) {
      throw error("Expected " + expected, at, null);
    }
  }

  /**
   * Refuses an operation whose {@code ref} names another resource than the one it is applied to.
   */
  void checkRef(ResourceIdentifier current) {
    JsonValue ref = isInOperation ? holder.get("ref") : null;
    String type = Trees.string(ref, "type");
    String id = Trees.text(ref, "id");
    if ((type != null && !type.equals(current.type()))
        || (id != null && !id.equals(current.id()))) {
      throw new JsonException(
          "The ref does not name " + Violations.excerpt(current),
          holderPointer + "/ref",
          0,
          0,
          Refusals.conflict());
    }
  }

  JsonException conflict(String expected, String found, String at) {
    return error(
        "Expected " + expected + " but found " + Violations.quote(found), at, Refusals.conflict());
  }

  /**
   * Returns an error about a part of the resource object. An error's pointer must lead to a value
   * that the request has, so it stops at the last that exists.
   */
  JsonException error(String reason, String at, @Nullable Throwable cause) {
    String existing = at;
    while (data.at(existing) == null) {
      existing = existing.substring(0, existing.lastIndexOf('/'));
    }
    return new JsonException(
        reason.replace(ADVICE_ON_MISSING, ""), holderPointer + "/data" + existing, 0, 0, cause);
  }
}
