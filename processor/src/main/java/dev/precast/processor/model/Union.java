package dev.precast.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to choose among subtypes that have no tag.
 *
 * @param byKind the subtype for each kind of value; for an object, if no candidate is chosen
 * @param candidates what an object may be, if its kind alone does not decide
 */
public record Union(Map<JsonKind, Hierarchy.Subtype> byKind, List<Candidate> candidates) {
  /** For a parent that has tags. */
  public static final Union NONE = new Union(Map.of(), List.of());

  /**
   * A member that an object must have.
   *
   * @param names the written name and then the aliases
   * @param constant set if only this value will do
   */
  public record Requirement(List<String> names, boolean mayBeNull, @Nullable Literal constant) {}

  /**
   * One form of a subtype. A subtype that is a parent itself has several.
   *
   * @param yieldsTo the positions of the candidates that are chosen if an object fits them too
   */
  public record Candidate(
      Hierarchy.Subtype subtype, List<Requirement> requirements, List<Integer> yieldsTo) {}
}
