package dev.precast.processor.check;

import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Union.Requirement;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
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
          .filter(mine -> mine.constant() != null && other.writesNoAliasOf(mine))
          .anyMatch(
              mine ->
                  other.requirements.stream()
                      .anyMatch(theirs -> writesNoAliasOf(theirs) && contradict(mine, theirs)));
    }

    /** Returns whether this has no member of its own that could pass for the other's constant. */
    private boolean writesNoAliasOf(Requirement other) {
      List<String> own =
          requirements.stream()
              .map(Requirement::names)
              .filter(spellings -> spellings.get(0).equals(other.names().get(0)))
              .findFirst()
              .orElse(List.of());
      return other.names().stream().allMatch(name -> own.contains(name) || !names.contains(name));
    }

    private static boolean contradict(Requirement a, Requirement b) {
      return a.constant() != null
          && b.constant() != null
          && a.names().get(0).equals(b.names().get(0))
          && !a.constant().canonical().equals(b.constant().canonical());
    }

    /** Returns the form of an object that has the members of both. */
    Signature and(Signature other) {
      Set<String> all = new HashSet<>(names);
      all.addAll(other.names);
      return new Signature(
          Stream.concat(requirements.stream(), other.requirements.stream()).toList(), all, false);
    }

    /** Returns whether this requires a member that the other never writes. */
    boolean requiresMoreThan(Signature other) {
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
