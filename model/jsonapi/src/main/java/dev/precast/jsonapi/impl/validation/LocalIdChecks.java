package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue.Kind;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.IdMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Validates that operations give each local id once, and before they use it. */
final class LocalIdChecks {
  private final Findings findings;

  /** The resource object that gave each local id. */
  private final IdMap<Node> given = new IdMap<>();

  LocalIdChecks(Findings findings) {
    this.findings = findings;
  }

  void operations(List<Node> operations) {
    for (Node operation : operations) {
      Node ref = operation.get("ref");
      if (ref != null) {
        use(ref);
      }
      Node data = operation.get("data");
      if (data == null) {
        continue;
      }
      if (!data.is(Kind.OBJECT) || (ref != null && ref.has("relationship"))) {
        useAll(data.items());
      } else {
        resource(data, "add".equals(operation.string("op")), ref);
      }
    }
  }

  private void resource(Node resource, boolean isNew, @Nullable Node ref) {
    String type = resource.string("type");
    String lid = resource.string("lid");
    if (type != null && lid != null && (isNew || resource.has("id"))) {
      Node first = given.putIfAbsent(type, lid, resource);
      if (first != null && isNew) {
        findings.add(
            resource,
            RuleId.LOCAL_ID,
            "The lid " + Violations.quote(lid) + " was already given at " + first.shortPointer());
      }
    } else if (ref == null) {
      use(resource);
    }
    Node relationships = resource.get("relationships");
    if (relationships != null) {
      for (Node relationship : relationships.members()) {
        if (!findings.isForeign(relationship.name)) {
          useAll(relationship.items("data"));
        }
      }
    }
  }

  private void useAll(List<Node> identifiers) {
    for (Node identifier : identifiers) {
      use(identifier);
    }
  }

  private void use(Node identifier) {
    String type = identifier.string("type");
    String lid = identifier.string("lid");
    if (type != null && lid != null && !identifier.has("id") && given.get(type, lid) == null) {
      findings.add(
          identifier,
          RuleId.LOCAL_ID,
          "No earlier operation gives a resource of this type the lid " + Violations.quote(lid));
    }
  }
}
