package dev.precast.gedcomx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a number to everyone whom a document ties to someone. Most are persons of the document, and
 * have the number of their id. Others are known only by the id in a link, or by a gap in a
 * pedigree.
 */
final class People {
  static final int NOBODY = -1;

  /** The id that FamilySearch gives to each placeholder for a spouse who is not known. */
  private static final String PLACEHOLDER = "UNKNOWN";

  private final Fragments fragments;
  private final Map<String, Integer> onlyLinked = new HashMap<>();
  private final IdentityHashMap<Person, Integer> withoutId = new IdentityHashMap<>();

  /** Those whose numbers follow the numbers of the ids. Null is someone the document lacks. */
  private final List<@Nullable Person> others = new ArrayList<>();

  People(Fragments fragments) {
    this.fragments = fragments;
  }

  int size() {
    return fragments.size() + others.size();
  }

  /** Returns the number of whom a link leads to, or {@link #NOBODY}. */
  int add(@Nullable ResourceReference link) {
    String id = fragments.idIn(link);
    if (link == null || id == null) {
      return NOBODY;
    }
    int number = fragments.number(id);
    if (number < 0) {
      return onlyLinked.computeIfAbsent(id, unused -> addOther(null));
    }
    // A fragment names the object with that id, but a resourceId may be of a person elsewhere.
    String uri = link.resource();
    return person(number) == null && uri != null && uri.startsWith("#") ? NOBODY : number;
  }

  /** Returns the number of one of the document's persons. */
  int add(Person person) {
    String id = person.id();
    boolean isPlaceholder = PLACEHOLDER.equals(id) && fragments.isRepeated(PLACEHOLDER);
    return id == null || isPlaceholder
        ? withoutId.computeIfAbsent(person, this::addOther)
        : fragments.number(id);
  }

  /** Returns a new number, for someone of whom the document says nothing. */
  int addGap() {
    return addOther(null);
  }

  private int addOther(@Nullable Person person) {
    others.add(person);
    return size() - 1;
  }

  /** Returns the number of a person of any document, or {@link #NOBODY}. */
  int find(Person person) {
    Integer own = withoutId.isEmpty() ? null : withoutId.get(person);
    if (own != null) {
      return own;
    }
    int number = fragments.number(person.id());
    return number >= 0 ? number : onlyLinked.getOrDefault(person.id(), NOBODY);
  }

  /** Returns the person with a number, or null if the document lacks them. */
  @Nullable Person person(int number) {
    return number < fragments.size()
        ? fragments.find(number, Person.class)
        : others.get(number - fragments.size());
  }
}
