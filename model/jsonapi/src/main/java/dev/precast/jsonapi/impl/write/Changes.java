package dev.precast.jsonapi.impl.write;

import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the fields of an edited resource with those of its original. */
final class Changes {
  private final Fields original;

  Changes(Fields original) {
    this.original = original;
  }

  /**
   * Takes out the attributes that are as they were, and adds a null for each that is gone.
   *
   * @param names the only ones to look at, or null for all
   */
  void keepChangedAttributes(
      Map<String, JsonValue> attributes, Fields edited, @Nullable Set<String> names) {
    // If a sparse read left an attribute out, setting it is a change even if its accessor gave the
    // same.
    Set<String> newlySet = edited.attributes().keySet();
    newlySet.removeAll(original.attributes().keySet());
    for (Map.Entry<String, JsonValue> before : original.allAttributes().entrySet()) {
      String name = before.getKey();
      JsonValue now = attributes.get(name);
      if (before.getValue().equals(now) && !newlySet.contains(name)) {
        attributes.remove(name);
      } else if (now == null
          && !before.getValue().isNull()
          && (names == null || names.contains(name))
          && isClearedIfAbsent(name, edited.parts.model)) {
        attributes.put(name, JsonValue.NULL);
      }
    }
  }

  private static boolean isClearedIfAbsent(String name, ResourceModel model) {
    if (!model.attributes.contains(name)) {
      return model.keepsUnknown && !Syntax.isAtMember(name);
    } else if (model.flattenedAttributes.contains(name) || model.patchAttributes.contains(name)) {
      return !model.patchAttributes.contains(name);
    }
    throw new IllegalArgumentException(
        "The attribute "
            + Violations.quote(name)
            + " is no longer set, and code that Precast 0.1.0 generated cannot say what to send; compile the model again");
  }

  /** Takes out the relationships that are as they were, or that say nothing of their targets. */
  void keepChangedRelationships(Map<String, RelationshipParts> relationships) {
    Map<String, RelationshipParts> all = original.relationships();
    for (String name : new ArrayList<>(relationships.keySet())) {
      RelationshipParts now = Objects.requireNonNull(relationships.get(name));
      RelationshipParts before = all.get(name);
      if (now.linkage == null || (before != null && isSame(before, now))) {
        relationships.remove(name);
        continue;
      }
      RequestForms.requireWhole(name, now);
      // The new targets were most likely worked out from the page that was read.
      if (before != null && before.linkage != null) {
        RequestForms.requireWhole(name, before);
      }
    }
  }

  private static boolean isSame(RelationshipParts before, RelationshipParts now) {
    List<ResourceIdentifier> old = before.identifiers();
    List<ResourceIdentifier> current = now.identifiers();
    if (before.linkage == null || !old.equals(current) || isNew(before.meta(), now.meta())) {
      return false;
    }
    for (int i = 0; i < old.size(); i++) {
      if (isNew(old.get(i).meta(), current.get(i).meta())) {
        return false;
      }
    }
    return true;
  }

  /** A setter that is given the same targets drops the server's meta, and that is no change. */
  private static boolean isNew(Map<String, JsonValue> before, Map<String, JsonValue> now) {
    return !now.isEmpty() && !now.equals(before);
  }

  JsonValue withoutSameMeta(JsonValue rest) {
    return isNew(original.parts.meta(), Trees.of(rest.get("meta")))
        ? rest
        : Trees.without(rest, "meta");
  }
}
