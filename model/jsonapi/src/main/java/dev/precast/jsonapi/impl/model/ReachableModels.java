package dev.precast.jsonapi.impl.model;

import dev.precast.JsonCodec;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.UntypedResource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The models that one model leads to, itself included. */
public final class ReachableModels {
  public final Map<String, ResourceModel> byType = new LinkedHashMap<>();

  // For each name of a relationship in any of the models, the first field that has it.
  public final DeclaredRelationship[] fields;
  public final Name[] fieldNames;
  public final Names allFieldNames;

  /** The redacted members of all the models. They may come before the type that says whose. */
  public final String[] secrets;

  private final List<ResourceModel> fallbacks = new ArrayList<>();

  ReachableModels(ResourceModel root) {
    Map<String, DeclaredRelationship> byName = new LinkedHashMap<>();
    List<String> redacted = new ArrayList<>();
    List<ResourceModel> found = new ArrayList<>(Collections.singleton(root));
    for (int i = 0; i < found.size(); i++) {
      ResourceModel model = found.get(i);
      if (model.type != null && !byType.containsKey(model.type)) {
        byType.put(model.type, model);
      }
      if (model.isFallback) {
        fallbacks.add(model);
      }
      redacted.addAll(model.secrets);
      for (DeclaredRelationship field : model.fields) {
        if (!byName.containsKey(field.name)) {
          byName.put(field.name, field);
        }
      }
      for (JsonCodec<?> neighbour : model.generated.neighbours()) {
        ResourceModel next = ((ResourceModel.Owner) neighbour).model();
        if (!found.contains(next)) {
          found.add(next);
        }
      }
    }
    secrets = redacted.toArray(new String[0]);
    fields = byName.values().toArray(new DeclaredRelationship[0]);
    fieldNames = DeclaredRelationship.names(fields);
    allFieldNames = Names.of(fieldNames);
  }

  /** Returns the models that are this class or a subtype of it. */
  public List<ResourceModel> subtypesOf(Class<?> parent) {
    List<ResourceModel> models = new ArrayList<>();
    for (ResourceModel model : byType.values()) {
      if (model.isA(parent)) {
        models.add(model);
      }
    }
    return models;
  }

  public boolean hasFallback() {
    return !fallbacks.isEmpty();
  }

  /** Returns the model that takes the unknown types where this class is expected, or null. */
  public @Nullable ResourceModel fallbackOf(Class<?> parent) {
    for (ResourceModel model : fallbacks) {
      // What may be any resource is an untyped one.
      if (parent != Resource.class && model.isA(parent)) {
        return model;
      }
    }
    return null;
  }

  /** Returns the model of a type where this class is expected, or null if it cannot stand there. */
  public @Nullable ResourceModel modelFor(String type, Class<?> expected) {
    ResourceModel model = byType.get(type);
    if (expected == Resource.class || expected == UntypedResource.class) {
      return model == null ? ResourceModel.UNTYPED : model;
    }
    if (model != null && model.isA(expected)) {
      return model;
    }
    // A fallback would show what the type's own model hides.
    return model != null && !model.secrets.isEmpty() ? null : fallbackOf(expected);
  }

  /** Says which types may stand where this class is expected, for a message. */
  public String describeTypes(Class<?> expected) {
    List<String> types = new ArrayList<>();
    for (ResourceModel model : subtypesOf(expected)) {
      types.add(model.type);
    }
    return "one of " + types;
  }

  /**
   * Returns the envelope of any resource. A user's own implementation needs one of these models.
   */
  public ResourceParts partsOf(Resource resource) {
    ResourceParts parts = ResourceParts.of(resource);
    if (parts != null) {
      return parts;
    }
    ResourceIdentifier identifier = resource.identifier();
    ResourceModel model = byType.get(identifier.type());
    if (model == null || !model.generated.model().isInstance(resource)) {
      throw new IllegalArgumentException(
          Violations.excerpt(identifier)
              + " implements no model known here; copy it with its model's builder(from)");
    }
    return model.copyOf(resource);
  }
}
