package dev.precast.jsonapi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Validates what the prose asks of a document's resources together: identity and full linkage. */
final class CompoundChecks {
  private final Findings findings;
  private final Map<String, Node> resources = new HashMap<>();
  private final Map<String, String> localIds = new HashMap<>();
  private final Set<Node> reached = new HashSet<>();
  private final Deque<Node> unvisited = new ArrayDeque<>();

  CompoundChecks(Findings findings) {
    this.findings = findings;
  }

  void document(Node document) {
    List<Node> data = document.items("data");
    List<Node> included = document.items("included");
    Map<String, Node> identifiers = new HashMap<>();
    for (Node resource : data) {
      // Primary data without fields may be the identifier of an included resource.
      boolean isResource =
          resource.has("attributes") || resource.has("relationships") || resource.has("links");
      register(resource, isResource ? resources : identifiers);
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
      List<String> keys = keys(resource);
      if (document.has("data")
          && !keys.isEmpty()
          && !reached.contains(resources.get(keys.get(0)))) {
        findings.add(
            resource,
            Rule.UNLINKED_RESOURCE,
            "No chain of relationships leads from the primary data to this resource");
      }
    }
  }

  private void register(Node resource, Map<String, Node> known) {
    for (String key : keys(resource)) {
      Node first = known.get(key);
      if (first != null) {
        findings.add(
            resource, Rule.REPEATED_RESOURCE, "This resource is also at " + first.pointer());
        return;
      }
      known.put(key, resource);
    }
    checkLocalId(resource);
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
    for (String key : keys(identifier)) {
      Node target = resources.get(key);
      if (target != null && reached.add(target) && target != identifier) {
        unvisited.add(target);
      }
    }
  }

  private void checkLocalId(Node node) {
    String lid = node.string("lid");
    if (lid != null && keys(node).size() == 2) {
      String before = localIds.put(keys(node).get(0), lid);
      if (before != null && !before.equals(lid)) {
        findings.add(node, Rule.LOCAL_ID, "This resource has the lid \"" + before + "\" elsewhere");
      }
    }
  }

  private static List<String> keys(Node node) {
    String type = node.string("type");
    return type == null
        ? new ArrayList<>()
        : ResourceIndex.keys(type, node.string("id"), node.string("lid"));
  }
}
