package dev.precast.jsonapi.impl.write;

import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.PathPosition;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.ResourceModel;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Judges a document's include paths before anything is written. */
final class IncludePaths {
  private static final String PARAMETER = "include";

  private IncludePaths() {}

  static void check(Set<String> paths, ResourceModel root) {
    PathPosition start = PathPosition.at(root);
    for (String path : paths) {
      start.follow(PathPosition.steps(path), PARAMETER, path);
    }
  }

  /**
   * At a relationship's own URL a path starts with the relationship's name. One that was not taken
   * from a resource has no name, and so the first path gives it.
   */
  static void checkFromOwner(Set<String> paths, PrimaryData<?> primary, ResourceModel root) {
    DeclaredRelationship field =
        primary.relationship == null ? DeclaredRelationship.ANY : primary.relationship.field;
    String name = field == DeclaredRelationship.ANY ? null : field.name;
    PathPosition targets =
        field.owner != null
            ? PathPosition.at(field.owner)
                .follow(Collections.singletonList(field.name), PARAMETER, field.name)
            : root.isUntyped() ? PathPosition.at(primary.targets()) : PathPosition.at(root);
    for (String path : paths) {
      List<String> steps = PathPosition.steps(path);
      name = name == null ? steps.get(0) : name;
      PathPosition.requireStart(name, path);
      targets.follow(steps.subList(1, steps.size()), PARAMETER, path);
    }
  }
}
