package dev.precast.gedcomx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ties of each of the {@link People}. A tie is a pair as one of its two persons sees it, and is
 * a number: twice the pair's position, plus one for its second person.
 */
final class Ties {
  /** What the person at the other end of a tie is to this one. */
  enum Kin {
    PARENT,
    CHILD,
    SPOUSE,
    OTHER
  }

  static final int NONE = -1;

  /** Gathers pairs. Either person of a pair may be {@link People#NOBODY}. */
  static final class Builder {
    private final List<Kin> kins = new ArrayList<>();
    private final List<@Nullable Node> sources = new ArrayList<>();
    private int[] persons = new int[16];

    /** Adds that the second person is a child, a spouse or other kin of the first. */
    void add(int first, int second, Kin kin, @Nullable Node source) {
      int tie = 2 * kins.size();
      if (tie == persons.length) {
        persons = Arrays.copyOf(persons, 2 * tie);
      }
      persons[tie] = first;
      persons[tie + 1] = second;
      kins.add(kin);
      sources.add(source);
    }

    /** Returns the parents that the pairs so far give each child. */
    Map<Integer, Set<Integer>> parentsByChild() {
      Map<Integer, Set<Integer>> parents = new HashMap<>();
      for (int pair = 0; pair < kins.size(); pair++) {
        if (kins.get(pair) == Kin.CHILD && persons[2 * pair] != People.NOBODY) {
          parents
              .computeIfAbsent(persons[2 * pair + 1], unused -> new HashSet<>())
              .add(persons[2 * pair]);
        }
      }
      return parents;
    }
  }

  private final List<Kin> kins;
  private final List<@Nullable Node> sources;

  /** For each tie, the number of its person. */
  private final int[] persons;

  /** For the number of each person, their first tie. */
  private final int[] first;

  /** For each tie, the next of the same person. */
  private final int[] next;

  Ties(Builder pairs, int people) {
    kins = pairs.kins;
    sources = pairs.sources;
    persons = pairs.persons;
    first = new int[people];
    Arrays.fill(first, NONE);
    next = new int[2 * kins.size()];
    for (int tie = next.length - 1; tie >= 0; tie--) {
      if (persons[tie] != People.NOBODY) {
        next[tie] = first[persons[tie]];
        first[persons[tie]] = tie;
      }
    }
  }

  /** Returns a person's first tie in the order in which they were added, or {@link #NONE}. */
  int first(int person) {
    return person == People.NOBODY ? NONE : first[person];
  }

  /** Returns the same person's next tie, or {@link #NONE}. */
  int next(int tie) {
    return next[tie];
  }

  /** Returns the relationship that a tie comes from, or null if it comes from a display. */
  @Nullable Node source(int tie) {
    return sources.get(tie / 2);
  }

  /** Returns the number of the person at the other end. */
  int relative(int tie) {
    return persons[tie ^ 1];
  }

  Kin kin(int tie) {
    Kin kin = kins.get(tie / 2);
    return kin == Kin.CHILD && tie % 2 == 1 ? Kin.PARENT : kin;
  }
}
