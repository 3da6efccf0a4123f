package dev.precast.jsonapi.impl.write;

import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.Target;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives what a server sent the form that the specification asks of a request. */
public final class RequestForms {
  private RequestForms() {}

  static void requireLinkage(String name, RelationshipParts relationship) {
    if (relationship.linkage == null) {
      throw new IllegalArgumentException(
          "The relationship "
              + Violations.quote(name)
              + " has no linkage; to clear it, use empty()");
    }
  }

  /** Refuses to replace a relationship with one page of it, which would unlink all the others. */
  public static void requireWhole(String name, RelationshipParts relationship) {
    if (relationship.isOnePage()) {
      throw new IllegalArgumentException(
          "Only one page of the relationship "
              + Violations.quote(name)
              + " is known, and an update would unlink the others; add or remove targets at its own URL");
    }
  }

  /** Returns a relationship without links, and with the linkage in its proper form. */
  static RelationshipParts relationship(RelationshipParts relationship) {
    Target[] targets = relationship.targets().clone();
    for (int i = 0; i < targets.length; i++) {
      targets[i] = new Target(identifier(targets[i].identifier));
    }
    Object linkage =
        relationship.isToMany()
            ? targets
            : targets.length == 0 ? RelationshipParts.NULL : targets[0];
    return relationship.field.create(linkage, null, otherMembers(relationship.rest));
  }

  /** Drops the members that an identifier may not have. One that names nothing stays as it is. */
  public static ResourceIdentifier identifier(ResourceIdentifier identifier) {
    JsonValue details = Access.API.detailsOf(identifier);
    if (details == null || !identifier.isComplete()) {
      return identifier;
    }
    String id = identifier.id();
    ResourceIdentifier bare =
        Access.API.identifier(identifier.type(), id, id == null ? identifier.lid() : null);
    Map<String, JsonValue> members = new LinkedHashMap<>(bare.toValue().asObject());
    members.putAll(otherMembers(details).asObject());
    return Access.API.identifier(JsonValue.object(members));
  }

  /** Returns of an object's members only its meta, its @-members and those of extensions. */
  public static JsonValue otherMembers(@Nullable JsonValue object) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> member : Trees.of(object).entrySet()) {
      boolean isMeta =
          member.getKey().equals("meta") && member.getValue().kind() == JsonValue.Kind.OBJECT;
      if (isMeta || Syntax.isForeign(member.getKey(), true)) {
        members.put(member.getKey(), member.getValue());
      }
    }
    return JsonValue.object(members);
  }
}
