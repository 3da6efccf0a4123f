package dev.precast.jsonapi.impl.model;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.JsonApiRequestException;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Refusals;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The models that a dotted path of relationships may have reached. It goes by the declarations, so
 * that a wrong path fails even where no resource is at hand.
 */
public final class PathPosition {
  /** Where a resource of any type may stand, so that nothing can be checked. */
  public static final PathPosition ANYWHERE = new PathPosition(ResourceModel.UNTYPED, null);

  private final ResourceModel root;
  private final @Nullable Set<ResourceModel> models;

  private PathPosition(ResourceModel root, @Nullable Set<ResourceModel> models) {
    this.root = root;
    this.models = models;
  }

  /** Returns the position at a model and its subtypes. */
  public static PathPosition at(ResourceModel root) {
    return root.isUntyped()
        ? ANYWHERE
        : new PathPosition(
            root, new LinkedHashSet<>(root.reachable().subtypesOf(root.generated.model())));
  }

  /** Returns the position at the models of the targets that are at hand. */
  public static PathPosition at(Target[] targets) {
    Set<ResourceModel> models = new LinkedHashSet<>();
    for (Target target : targets) {
      Resource resource = target.resource;
      ResourceParts parts = resource == null ? null : ResourceParts.of(resource);
      if (parts == null || parts.model.isUntyped()) {
        return ANYWHERE;
      }
      models.add(parts.model);
    }
    return models.isEmpty() ? ANYWHERE : new PathPosition(ResourceModel.UNTYPED, models);
  }

  public static List<String> steps(String path) {
    return Arrays.asList(path.split("\\.", -1));
  }

  /** Returns the 400 for a path that is a parameter's value, or a part of that. */
  public static JsonApiRequestException refusal(String parameter, String path, String why) {
    String verb = parameter.equals("sort") ? "sort by" : parameter;
    return Refusals.ofParameter(
        parameter, "Cannot " + verb + " " + Violations.quote(path) + ": " + why);
  }

  /**
   * Refuses an include path that does not start with the relationship whose own URL was asked for.
   */
  public static void requireStart(String relationship, String path) {
    if (!steps(path).get(0).equals(relationship)) {
      throw refusal(
          "include", path, "at this URL a path starts with " + Violations.quote(relationship));
    }
  }

  /**
   * Returns where some steps of a path lead.
   *
   * @throws JsonApiRequestException for the parameter, if a step names no relationship
   */
  public PathPosition follow(List<String> steps, String parameter, String path) {
    PathPosition position = this;
    for (String step : steps) {
      position = position.follow(step, parameter, path);
    }
    return position;
  }

  private PathPosition follow(String step, String parameter, String path) {
    if (models == null) {
      return this;
    }
    Set<ResourceModel> next = new LinkedHashSet<>();
    Set<String> known = new LinkedHashSet<>();
    for (ResourceModel model : models) {
      for (DeclaredRelationship field : model.fields) {
        known.add(field.name);
        if (!field.name.equals(step)) {
          continue;
        } else if (field.target == Resource.class) {
          return ANYWHERE;
        }
        next.addAll(model.reachable().subtypesOf(field.target));
        next.addAll(root.reachable().subtypesOf(field.target));
      }
    }
    if (next.isEmpty()) {
      throw refusal(
          parameter, path, Violations.quote(step) + " is not among the relationships " + known);
    }
    return new PathPosition(root, next);
  }

  /** Returns whether a resource here may have an attribute that is no secret. */
  public boolean mayShow(String attribute) {
    if (models == null) {
      return true;
    }
    for (ResourceModel model : models) {
      if ((model.keepsUnknown || model.attributes.contains(attribute))
          && !model.secrets.contains(attribute)) {
        return true;
      }
    }
    return false;
  }
}
