package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private enum Kin {
    PARENT,
    CHILD,
    SPOUSE,
    OTHER
  }

  /** A relationship as one of its persons sees it. */
  private static final class Tie {
    final Relationship relationship;
    final Kin kin;
    final @Nullable Person relative;

    Tie(Relationship relationship, Kin kin, @Nullable Person relative) {
      this.relationship = relationship;
      this.kin = kin;
      this.relative = relative;
    }
  }

  private final Fragments fragments = new Fragments();
  private final Map<String, List<Tie>> tiesByPersonId = new HashMap<>();

  private GedcomxIndex(Gedcomx document) {
    List<Relationship> relationships = new ArrayList<>();
    Walker.walk(
        document,
        new Visitor() {
          @Override
          public void node(Node node, Location at) {
            fragments.node(node, at);
          }

          @Override
          public void relationship(Relationship relationship) {
            relationships.add(relationship);
          }
        });
    for (Relationship relationship : relationships) {
      add(relationship);
    }
  }

  /** Indexes a document, with the objects in its {@linkplain Extension known extensions}. */
  public static GedcomxIndex of(Gedcomx document) {
    return new GedcomxIndex(document);
  }

  /** Returns the object of a type that has an id, at any depth, or null. */
  public <T extends Node> @Nullable T byId(String id, Class<T> type) {
    return fragments.find(id, type);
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
    if (link == null) {
      return null;
    }
    String uri = link.resource();
    if (uri != null && uri.startsWith("#")) {
      return resolve(uri, type);
    }
    JsonValue id = link.extras().get("resourceId");
    return id != null && id.kind() == JsonValue.Kind.STRING ? byId(id.asString(), type) : null;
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
    Tie previous = null;
    for (Tie tie : ties(person)) {
      // A person who is related to themselves has both ends of the relationship, side by side.
      if (previous == null || previous.relationship != tie.relationship) {
        found.add(tie.relationship);
      }
      previous = tie;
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
    Set<@Nullable String> seen = new HashSet<>();
    collect(person, kin, seen, found);
    for (int next = 0; transitive && next < found.size(); next++) {
      collect(found.get(next), kin, seen, found);
    }
    return Collections.unmodifiableList(found);
  }

  private void collect(Person person, Kin kin, Set<@Nullable String> seen, List<Person> found) {
    for (Tie tie : ties(person)) {
      if (tie.kin == kin && tie.relative != null && seen.add(tie.relative.id())) {
        found.add(tie.relative);
      }
    }
  }

  private List<Tie> ties(Person person) {
    return tiesByPersonId.getOrDefault(person.id(), Collections.emptyList());
  }

  private void add(Relationship relationship) {
    Person first = resolve(relationship.person1(), Person.class);
    Person second = resolve(relationship.person2(), Person.class);
    if (RelationshipType.PARENT_CHILD.equals(relationship.type())) {
      add(first, new Tie(relationship, Kin.CHILD, second));
      add(second, new Tie(relationship, Kin.PARENT, first));
    } else {
      Kin kin = isCouple(relationship) ? Kin.SPOUSE : Kin.OTHER;
      add(first, new Tie(relationship, kin, second));
      add(second, new Tie(relationship, kin, first));
    }
  }

  private void add(@Nullable Person person, Tie tie) {
    if (person != null) {
      tiesByPersonId.computeIfAbsent(person.id(), id -> new ArrayList<>(4)).add(tie);
    }
  }

  /** The specification's own example has a marriage in a relationship without a type. */
  private static boolean isCouple(Relationship relationship) {
    return relationship.type() == null
        ? relationship.fact(FactType.MARRIAGE) != null
        : RelationshipType.COUPLE.equals(relationship.type());
  }
}
