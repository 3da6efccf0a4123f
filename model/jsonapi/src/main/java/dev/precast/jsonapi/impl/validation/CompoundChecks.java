package dev.precast.jsonapi.impl.validation;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.IdMap;
import dev.precast.jsonapi.impl.Identities;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Validates what the prose asks of a document's resources together: identity and full linkage. */
final class CompoundChecks {
  private static final class Listed {
    final Node node;
    boolean isReached;

    Listed(Node node) {
      this.node = node;
    }
  }

  private final Findings findings;
  private final Identities<Listed> resources = new Identities<>();
  private final IdMap<String> localIds = new IdMap<>();
  private final Deque<Node> unvisited = new ArrayDeque<>();

  CompoundChecks(Findings findings) {
    this.findings = findings;
  }

  /** Takes whether the data is known to be linkage, which may name a resource more than once. */
  void document(Node document, boolean isLinkage) {
    List<Node> data = document.items("data");
    List<Node> included = document.items("included");
    Identities<Listed> identifiers = new Identities<>();
    for (Node resource : data) {
      // Primary data without fields may be the identifier of an included resource.
      boolean isResource =
          resource.has("attributes") || resource.has("relationships") || resource.has("links");
      if (isLinkage) {
        checkLocalId(resource);
      } else {
        register(resource, isResource ? resources : identifiers);
      }
    }
    for (Node resource : included) {
      register(resource, resources);
    }
    for (Node resource : data) {
      unvisited.add(resource);
      reach(resource);
    }
    while (!unvisited.isEmpty()) {
      visit(unvisited.remove());
    }
    for (Node resource : included) {
      Listed first = find(resource, resource.string("id"), resource.string("lid"));
      if (document.has("data") && first != null && !first.isReached) {
        findings.add(
            resource,
            RuleId.UNLINKED_RESOURCE,
            "No chain of relationships leads from the primary data to this resource");
      }
    }
  }

  private void register(Node resource, Identities<Listed> known) {
    String type = resource.string("type");
    if (type == null) {
      return;
    }
    Listed first =
        known.add(type, resource.string("id"), resource.string("lid"), new Listed(resource));
    if (first == null) {
      checkLocalId(resource);
    } else {
      findings.add(
          resource,
          RuleId.REPEATED_RESOURCE,
          "This resource is also at " + first.node.shortPointer());
    }
  }

  private @Nullable Listed find(Node typed, @Nullable String id, @Nullable String lid) {
    String type = typed.string("type");
    return type == null ? null : resources.find(type, id, lid);
  }

  private void visit(Node resource) {
    Node relationships = resource.get("relationships");
    if (relationships == null) {
      return;
    }
    for (Node relationship : relationships.members()) {
      if (!findings.isForeign(relationship.name)) {
        for (Node identifier : relationship.items("data")) {
          checkLocalId(identifier);
          reach(identifier);
        }
      }
    }
  }

  private void reach(Node identifier) {
    reach(identifier, find(identifier, identifier.string("id"), null));
    reach(identifier, find(identifier, null, identifier.string("lid")));
  }

  private void reach(Node identifier, @Nullable Listed target) {
    if (target != null && !target.isReached) {
      target.isReached = true;
      if (target.node != identifier) {
        unvisited.add(target.node);
      }
    }
  }

  private void checkLocalId(Node node) {
    String type = node.string("type");
    String id = node.string("id");
    String lid = node.string("lid");
    if (type == null || id == null || lid == null) {
      return;
    }
    IdMap.Entry<String> entry = localIds.entry(type, id);
    String before = entry.value;
    entry.value = lid;
    if (before != null && !before.equals(lid)) {
      findings.add(
          node,
          RuleId.LOCAL_ID,
          "This resource has the lid " + Violations.quote(before) + " elsewhere");
    }
  }
}
