package dev.precast.jsonapi.impl.read;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.Misfit;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Binds those included resources that cannot be bound as they come: where one that does not fit its
 * model is to stay untyped, and where only a relationship tells which fallback takes an unknown
 * type.
 */
final class LateBinding {
  private final ResourceModel root;
  private final ReachableModels models;
  private final TargetResolver targets;
  private final JsonOptions options;
  private final boolean allowsPartial;

  LateBinding(
      ResourceModel root, TargetResolver targets, JsonOptions options, boolean allowsPartial) {
    this.root = root;
    this.models = root.reachable();
    this.targets = targets;
    this.options = options;
    this.allowsPartial = allowsPartial;
  }

  /** Binds the included resource at a position, or leaves it untyped with the reason. */
  Resource bindOrKeep(JsonValue tree, Class<?> expected, int position) {
    try {
      return bind(tree, root, expected);
    } catch (JsonException e) {
      UntypedResource untyped = (UntypedResource) bind(tree, ResourceModel.UNTYPED, Resource.class);
      ResourceModel model = models.modelFor(untyped.type(), expected);
      String message = String.valueOf(Trees.below(pointer(position), e).getMessage());
      Access.API.partsOf(untyped).misfit =
          new Misfit(message, model != null && !model.secrets.isEmpty());
      return untyped;
    }
  }

  private Resource bind(JsonValue tree, ResourceModel by, Class<?> expected) {
    return new ReadingCodec<Resource>(in -> new ResourceReader(in, by, targets).resource(expected))
        .with(options)
        .fromValue(tree);
  }

  private static String pointer(int position) {
    return "/included/" + position;
  }

  /**
   * Returns the included resources, with a fallback for each unknown one that a relationship needs.
   */
  List<Resource> withFallbacks(PrimaryData<?> primary, List<Resource> read) {
    List<Resource> included = new ArrayList<>(read);
    ResourceIndex index = ResourceIndex.of(Collections.emptyList(), read);
    List<Resource> owners = primary.resources();
    owners.addAll(read);
    replace(primary.targets(), root.generated.model(), index, included, owners);
    for (int i = 0; i < owners.size(); i++) {
      for (RelationshipParts relationship : models.partsOf(owners.get(i)).declared) {
        replace(relationship.targets(), relationship.field.target, index, included, owners);
      }
    }
    return Collections.unmodifiableList(included);
  }

  private void replace(
      Target[] linkage,
      Class<?> expected,
      ResourceIndex index,
      List<Resource> included,
      List<Resource> owners) {
    if (models.fallbackOf(expected) == null) {
      return;
    }
    for (Target target : linkage) {
      ResourceIndex.Numbered found = index.numbered(target.identifier);
      if (found != null && isOfUnknownType(included.get(found.number))) {
        Resource fallback = toFallback((UntypedResource) found.resource, expected, found.number);
        included.set(found.number, fallback);
        owners.add(fallback);
      }
    }
  }

  private static boolean isOfUnknownType(Resource resource) {
    return resource instanceof UntypedResource
        && Access.API.partsOf((UntypedResource) resource).misfit == null;
  }

  private Resource toFallback(UntypedResource unknown, Class<?> expected, int position) {
    if (allowsPartial) {
      return bindOrKeep(unknown.toValue(), expected, position);
    }
    try {
      return bind(unknown.toValue(), root, expected);
    } catch (JsonException e) {
      throw Trees.below(pointer(position), e);
    }
  }
}
