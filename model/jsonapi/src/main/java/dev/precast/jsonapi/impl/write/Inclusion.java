package dev.precast.jsonapi.impl.write;

import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Identities;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.PathPosition;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Selection;
import dev.precast.jsonapi.impl.model.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the resources that a document's include paths lead to, each once and without recursion. */
final class Inclusion {
  /** One step of a path. */
  private static final class Step {
    /** The relationship to follow, or null for all of them. */
    final @Nullable String name;

    @Nullable Step next;

    /** The numbers of the resources that this step has been queued for. */
    final BitSet queued = new BitSet();

    Step(@Nullable String name, @Nullable Step next) {
      this.name = name;
      this.next = next;
    }
  }

  /** A step that is yet to be taken from a resource. */
  private static final class Visit {
    final Resource resource;
    final Step step;

    Visit(Resource resource, Step step) {
      this.resource = resource;
      this.step = step;
    }
  }

  private final PrimaryData<?> primary;
  private final List<Resource> resources;
  private final ReachableModels models;
  private final ResourceIndex index;
  private final List<Resource> included = new ArrayList<>();

  /** The numbers of the resources that are primary or included. */
  private final BitSet written = new BitSet();

  private final Queue<Visit> queue = new ArrayDeque<>();

  /** The steps that led to a bare identifier. They go on if a later path brings its resource. */
  private final Identities<List<Step>> waiting = new Identities<>();

  private Inclusion(DocumentParts<?> document, ReachableModels models) {
    this.primary = document.primary;
    this.resources = primary.resources();
    this.models = models;
    this.index = ResourceIndex.of(resources, document.included());
    if (!document.selection.onlyPaths()) {
      included.addAll(document.included());
    }
    written.set(0, resources.size() + included.size());
  }

  /** Returns the value of {@code included}, or null if the document is to have none. */
  static @Nullable List<Resource> of(DocumentParts<?> document, ReachableModels models) {
    Selection selection = document.selection;
    Set<String> paths = selection.paths();
    if (!document.hasData() || (paths == null && !selection.allPaths())) {
      return selection.onlyPaths() ? null : document.included;
    }
    Inclusion inclusion = new Inclusion(document, models);
    if (paths != null) {

      for (String path : paths) {
        inclusion.follow(stepsOf(path));
      }
    }
    if (selection.allPaths()) {
      Step all = new Step(null, null);
      all.next = all;
      all.queued.set(0, inclusion.resources.size());
      inclusion.follow(all);
    }
    return inclusion.included;
  }

  private static Step stepsOf(String path) {
    List<String> names = PathPosition.steps(path);
    Step step = new Step(names.get(names.size() - 1), null);
    for (int i = names.size() - 2; i >= 0; i--) {
      step = new Step(names.get(i), step);
    }
    return step;
  }

  private void follow(Step first) {
    // Where the data is a relationship's linkage, the first step is that relationship.
    take(first, primary.targets());
    for (Resource resource : resources) {
      queue.add(new Visit(resource, first));
    }
    for (Visit visit; (visit = queue.poll()) != null; ) {
      ResourceParts parts = models.partsOf(visit.resource);
      String name = visit.step.name;
      if (name == null) {
        for (RelationshipParts relationship : parts.relationships()) {
          take(visit.step, relationship.targets());
        }
      } else {
        RelationshipParts relationship = parts.relationship(name);
        take(
            visit.step,
            relationship == null ? RelationshipParts.NO_TARGETS : relationship.targets());
      }
    }
  }

  /** The first instance of a resource stands for all, so paths go on from what is written. */
  private void take(Step step, Target[] targets) {
    for (Target target : targets) {
      ResourceIndex.Numbered found = index.numbered(target.identifier);
      Resource given = target.resource;
      if (found == null && given != null) {
        index.add(given);
        found = index.numbered(target.identifier);
        wake(given.identifier());
      }
      if (found != null) {
        arrive(step, found);
      } else if (step.name != null && step.next != null) {
        postpone(step, target.identifier);
      }
    }
  }

  private void arrive(Step step, ResourceIndex.Numbered at) {
    if (!written.get(at.number)) {
      written.set(at.number);
      included.add(at.resource);
    }
    Step next = step.next;
    if (next != null && !next.queued.get(at.number)) {
      next.queued.set(at.number);
      queue.add(new Visit(at.resource, next));
    }
  }

  private void postpone(Step step, ResourceIdentifier target) {
    List<Step> steps = new ArrayList<>();
    List<Step> before = waiting.add(target.type(), target.id(), target.lid(), steps);
    (before == null ? steps : before).add(step);
  }

  private void wake(ResourceIdentifier added) {
    wake(waiting.find(added.type(), added.id(), null), added);
    wake(waiting.find(added.type(), null, added.lid()), added);
  }

  private void wake(@Nullable List<Step> steps, ResourceIdentifier added) {
    ResourceIndex.Numbered found = steps == null ? null : index.numbered(added);
    if (steps != null && found != null) {
      for (Step step : steps) {
        arrive(step, found);
      }
      steps.clear();
    }
  }
}
