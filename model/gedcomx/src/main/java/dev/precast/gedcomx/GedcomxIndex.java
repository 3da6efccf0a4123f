package dev.precast.gedcomx;

import dev.precast.gedcomx.Ties.Kin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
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
 * who are not in the document.
 */
public final class GedcomxIndex {
  private final Fragments fragments;
  private final Ties ties;

  private GedcomxIndex(Gedcomx document) {
    List<Relationship> relationships = new ArrayList<>();
    fragments =
        new Fragments(
            document,
            new Fragments.Collector() {
              @Override
              public void relationship(Relationship relationship) {
                relationships.add(relationship);
              }
            });
    ties = new Ties(fragments, relationships);
  }

  /** Indexes a document, with the objects in its {@linkplain Extension known extensions}. */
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
    List<Relationship> found = new ArrayList<>();
    Relationship previous = null;
    for (int tie = ties.first(person); tie != Ties.NONE; tie = ties.next(tie)) {
      // A person who is related to themselves has both ends of the relationship, side by side.
      if (ties.relationship(tie) != previous) {
        previous = ties.relationship(tie);
        found.add(previous);
      }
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
   * has no type but a marriage fact.
   */
  public List<Person> spouses(Person person) {
    return relatives(person, Kin.SPOUSE, false);
  }

  /**
   * Returns the parents, then their parents, and so on. A person whom the document makes their own
   * ancestor is among them, once.
   */
  public List<Person> ancestors(Person person) {
    return relatives(person, Kin.PARENT, true);
  }

  /** Returns the children, then their children, and so on, as {@link #ancestors} does. */
  public List<Person> descendants(Person person) {
    return relatives(person, Kin.CHILD, true);
  }

  private List<Person> relatives(Person person, Kin kin, boolean transitive) {
    List<Person> found = new ArrayList<>();
    Set<Person> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(person, kin, seen, found);
    for (int next = 0; transitive && next < found.size(); next++) {
      collect(found.get(next), kin, seen, found);
    }
    return Collections.unmodifiableList(found);
  }

  private void collect(Person person, Kin kin, Set<Person> seen, List<Person> found) {
    for (int tie = ties.first(person); tie != Ties.NONE; tie = ties.next(tie)) {
      Person relative = ties.kin(tie) == kin ? ties.relative(tie) : null;
      if (relative != null && seen.add(relative)) {
        found.add(relative);
      }
    }
  }
}
