package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Fact;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A child with one or two parents. Older responses name them father and mother, and newer ones
 * parent 1 and parent 2; {@link #parents} gives either.
 */
@JsonModel
public interface ChildAndParentsRelationship extends Subject {
  /** Returns the child. */
  @Nullable ResourceReference child();

  /** Returns the father. */
  @Nullable ResourceReference father();

  /** Returns the mother. */
  @Nullable ResourceReference mother();

  /** Returns the first parent. */
  @Nullable ResourceReference parent1();

  /** Returns the second parent. */
  @Nullable ResourceReference parent2();

  /** Returns facts about the tie to the father, such as that it is adoptive. */
  List<Fact> fatherFacts();

  /** Returns facts about the tie to the mother. */
  List<Fact> motherFacts();

  /** Returns facts about the tie to the first parent. */
  List<Fact> parent1Facts();

  /** Returns facts about the tie to the second parent. */
  List<Fact> parent2Facts();

  /**
   * Returns the links to the parents: parent 1 or else the father, then parent 2 or else the
   * mother.
   */
  default List<ResourceReference> parents() {
    List<ResourceReference> parents = new ArrayList<>(2);
    ResourceReference first = parent1() != null ? parent1() : father();
    ResourceReference second = parent2() != null ? parent2() : mother();
    if (first != null) {
      parents.add(first);
    }
    if (second != null) {
      parents.add(second);
    }
    return Collections.unmodifiableList(parents);
  }
}
