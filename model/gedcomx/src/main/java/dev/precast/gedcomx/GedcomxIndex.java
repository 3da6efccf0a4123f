package dev.precast.gedcomx;

import dev.precast.gedcomx.Ties.Kin;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the references within one document, and finds a person's family. It is built in one pass,
 * is immutable, and can be shared between threads.
 *
 * <p>Any document can be indexed. A reference that leads nowhere, out of the document or to another
 * type gives null. Where an id is repeated, the first object of the wanted type has it. Persons are
 * recognised by their id; lists of them are unmodifiable, hold nobody twice, and leave out those
 * who are not in the document. You may ask about a person whom the document only links to.
 *
 * <p>Relatives come from relationships, from FamilySearch's child-and-parents relationships, and
 * from the families and the pedigree numbers in each person's {@linkplain Person#display display}.
 */
public final class GedcomxIndex {
  private final Fragments fragments;
  private final People people;
  private final Ties ties;

  private GedcomxIndex(Gedcomx document) {
    FamilyCollector collector = new FamilyCollector();
    fragments = new Fragments(document, Location.ROOT, collector);
    people = new People(fragments);
    ties = collector.ties(document, people);
  }

  /**
   * Indexes a document, with the objects in its {@linkplain Extension known extensions}. Each entry
   * of a feed is a document of its own, and needs its own index.
   */
  public static GedcomxIndex of(Gedcomx document) {
    return new GedcomxIndex(document);
  }

  /** Returns the object of a type that has an id, at any depth, or null. */
  public <T extends Node> @Nullable T byId(String id, Class<T> type) {
    return fragments.find(fragments.number(id), type);
  }

  /** Returns the object of a type that a {@code #fragment} leads to, or null. */
  public <T extends Node> @Nullable T resolve(@Nullable String uri, Class<T> type) {
    String id = uri == null ? null : fragments.idIn(uri);
    return id == null ? null : byId(id, type);
  }

  /**
   * Returns the object of a type that a link leads to, or null. A link without a {@code #fragment}
   * is followed by its {@code resourceId}, which FamilySearch adds to its absolute URIs.
   */
  public <T extends Node> @Nullable T resolve(@Nullable ResourceReference link, Class<T> type) {
    String id = fragments.idIn(link);
    return id == null ? null : byId(id, type);
  }

  /** Returns the description of the source that a reference leads to, or null. */
  public @Nullable SourceDescription source(@Nullable SourceReference reference) {
    return reference == null ? null : resolve(reference.description(), SourceDescription.class);
  }

  /** Returns the description of the place that a reference leads to, or null. */
  public @Nullable PlaceDescription place(@Nullable PlaceReference reference) {
    return reference == null ? null : resolve(reference.description(), PlaceDescription.class);
  }

  /** Returns the relationships of every type that a person is in, in the document's order. */
  public List<Relationship> relationships(Person person) {
    return sources(person, Relationship.class);
  }

  /** Returns the child-and-parents relationships that a person is in, in the document's order. */
  public List<ChildAndParentsRelationship> childAndParentsRelationships(Person person) {
    return sources(person, ChildAndParentsRelationship.class);
  }

  private <T> List<T> sources(Person person, Class<T> type) {
    List<T> found = new ArrayList<>();
    Node previous = null;
    for (int tie = ties.first(people.find(person)); tie != Ties.NONE; tie = ties.next(tie)) {
      // The ties that a person has from one relationship stand side by side.
      Node source = ties.source(tie);
      if (source != previous && type.isInstance(source)) {
        found.add(type.cast(source));
      }
      previous = source;
    }
    return Collections.unmodifiableList(found);
  }

  /** Returns a person's parents, adoptive and step parents included. */
  public List<Person> parents(Person person) {
    return relatives(person, Kin.PARENT, false);
  }

  /** Returns a person's children. */
  public List<Person> children(Person person) {
    return relatives(person, Kin.CHILD, false);
  }

  /**
   * Returns a person's partners, past and present: those in a couple relationship, or in one that
   * has no type but a marriage fact, and those whom the numbers of a pedigree pair.
   */
  public List<Person> spouses(Person person) {
    return relatives(person, Kin.SPOUSE, false);
  }

  /**
   * Returns the parents, then their parents, and so on. A person whom the document makes their own
   * ancestor is among them, once. A line goes on past someone who is not in the document.
   */
  public List<Person> ancestors(Person person) {
    return relatives(person, Kin.PARENT, true);
  }

  /** Returns the children, then their children, and so on, as {@link #ancestors} does. */
  public List<Person> descendants(Person person) {
    return relatives(person, Kin.CHILD, true);
  }

  private List<Person> relatives(Person person, Kin kin, boolean transitive) {
    List<Integer> reached = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    collect(people.find(person), kin, seen, reached);
    List<Person> found = new ArrayList<>();
    for (int next = 0; next < reached.size(); next++) {
      Person relative = people.person(reached.get(next));
      if (relative != null) {
        found.add(relative);
      }
      if (transitive) {
        collect(reached.get(next), kin, seen, reached);
      }
    }
    return Collections.unmodifiableList(found);
  }

  private void collect(int person, Kin kin, Set<Integer> seen, List<Integer> reached) {
    for (int tie = ties.first(person); tie != Ties.NONE; tie = ties.next(tie)) {
      int relative = ties.relative(tie);
      if (ties.kin(tie) == kin && relative != People.NOBODY && seen.add(relative)) {
        reached.add(relative);
      }
    }
  }
}
