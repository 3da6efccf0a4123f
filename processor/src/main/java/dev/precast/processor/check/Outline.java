package dev.precast.processor.check;

import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Union.Requirement;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What can be known of a shape's JSON from the outside.
 *
 * @param kinds the kinds of value that it is written as
 * @param empties the kinds whose empty value is one of its own
 * @param objects its forms as an object
 */
record Outline(Set<JsonKind> kinds, Set<JsonKind> empties, List<Signature> objects) {
  static final Outline NOTHING = new Outline(Set.of(), Set.of(), List.of());

  static final Outline ANYTHING =
      new Outline(EnumSet.allOf(JsonKind.class), JsonKind.withEmptyValue(), List.of(Signature.ANY));

  /**
   * One form of object.
   *
   * @param names those of all the members that it declares
   * @param isOpen whether it may write a member of any name, as a map does
   */
  record Signature(List<Requirement> requirements, Set<String> names, boolean isOpen) {
    static final Signature ANY = new Signature(List.of(), Set.of(), true);

    /** Returns whether no object can have the constants of both. */
    boolean contradicts(Signature other) {
      return requirements.stream()
          .anyMatch(
              mine -> other.requirements.stream().anyMatch(theirs -> contradict(mine, theirs)));
    }

    private static boolean contradict(Requirement a, Requirement b) {
      return a.constant() != null
          && b.constant() != null
          && a.names().get(0).equals(b.names().get(0))
          && !a.constant().canonical().equals(b.constant().canonical());
    }

    /** Returns whether this requires a member that the other never writes. */
    boolean exceeds(Signature other) {
      return !other.isOpen
          && requirements.stream()
              .anyMatch(mine -> Collections.disjoint(mine.names(), other.names));
    }
  }

  static Outline of(JsonKind kind, boolean mayBeEmpty) {
    return new Outline(Set.of(kind), mayBeEmpty ? Set.of(kind) : Set.of(), List.of());
  }

  static Outline of(Signature object) {
    Outline outline = of(JsonKind.OBJECT, object.requirements.isEmpty());
    return new Outline(outline.kinds, outline.empties, List.of(object));
  }

  /** Returns the outline of a value that has this one or the other. */
  Outline or(Outline other) {
    return new Outline(
        both(kinds, other.kinds),
        both(empties, other.empties),
        Stream.concat(objects.stream(), other.objects.stream()).toList());
  }

  private static Set<JsonKind> both(Set<JsonKind> some, Set<JsonKind> others) {
    Set<JsonKind> all = EnumSet.noneOf(JsonKind.class);
    all.addAll(some);
    all.addAll(others);
    return all;
  }
}
