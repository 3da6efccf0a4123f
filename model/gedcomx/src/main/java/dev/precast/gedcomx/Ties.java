package dev.precast.gedcomx;

import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The relationships of each person. A tie is a relationship as one of its persons sees it, and is a
 * number: twice the relationship's position, plus one for its second person.
 */
final class Ties {
  enum Kin {
    PARENT,
    CHILD,
    SPOUSE,
    OTHER
  }

  static final int NONE = -1;

  private final Fragments fragments;
  private final List<Relationship> relationships;

  /** For each tie, the number of its person's id, or -1 if it leads to no person. */
  private final int[] persons;

  /** For the number of each id, its first tie. */
  private final int[] first;

  /** For each tie, the next of the same person. */
  private final int[] next;

  Ties(Fragments fragments, List<Relationship> relationships) {
    this.fragments = fragments;
    this.relationships = relationships;
    persons = new int[2 * relationships.size()];
    for (int i = 0; i < relationships.size(); i++) {
      persons[2 * i] = person(relationships.get(i).person1());
      persons[2 * i + 1] = person(relationships.get(i).person2());
    }
    first = new int[fragments.size()];
    Arrays.fill(first, NONE);
    next = new int[persons.length];
    for (int tie = persons.length - 1; tie >= 0; tie--) {
      if (persons[tie] >= 0) {
        next[tie] = first[persons[tie]];
        first[persons[tie]] = tie;
      }
    }
  }

  private int person(@Nullable ResourceReference link) {
    int number = fragments.number(fragments.idIn(link));
    return fragments.find(number, Person.class) == null ? -1 : number;
  }

  /** Returns a person's first tie in the document's order, or {@link #NONE}. */
  int first(Person person) {
    int number = fragments.number(person.id());
    return number < 0 ? NONE : first[number];
  }

  /** Returns the same person's next tie, or {@link #NONE}. */
  int next(int tie) {
    return next[tie];
  }

  Relationship relationship(int tie) {
    return relationships.get(tie / 2);
  }

  /** Returns the person at the other end, or null if the document has none. */
  @Nullable Person relative(int tie) {
    return fragments.find(persons[tie ^ 1], Person.class);
  }

  /** Returns what the person at the other end is to this one. */
  Kin kin(int tie) {
    Relationship relationship = relationship(tie);
    if (RelationshipType.PARENT_CHILD.equals(relationship.type())) {
      return tie % 2 == 0 ? Kin.CHILD : Kin.PARENT;
    }
    return isCouple(relationship) ? Kin.SPOUSE : Kin.OTHER;
  }

  /** The specification's own example has a marriage in a relationship without a type. */
  private static boolean isCouple(Relationship relationship) {
    return relationship.type() == null
        ? relationship.fact(FactType.MARRIAGE) != null
        : RelationshipType.COUPLE.equals(relationship.type());
  }
}
