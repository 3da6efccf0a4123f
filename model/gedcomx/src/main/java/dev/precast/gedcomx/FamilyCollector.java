package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.gedcomx.Ties.Kin;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;
import dev.precast.gedcomx.rs.FamilyView;
import dev.precast.gedcomx.rs.FamilyViewJson;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all that a document says about who is related to whom, during the walk for its ids. */
final class FamilyCollector extends Fragments.Collector {
  private final List<Relationship> relationships = new ArrayList<>();
  private final List<ChildAndParentsRelationship> childrenAndParents = new ArrayList<>();
  private final List<Person> displayed = new ArrayList<>();

  @Override
  public void relationship(Relationship relationship) {
    relationships.add(relationship);
  }

  @Override
  public void childAndParents(ChildAndParentsRelationship relationship) {
    childrenAndParents.add(relationship);
  }

  @Override
  public void person(Person person) {
    if (person.extras().containsKey("display")) {
      displayed.add(person);
    }
  }

  /** Returns the ties, once the walk is over. Those that relationships state come first. */
  Ties ties(Gedcomx document, People people) {
    Ties.Builder ties = new Ties.Builder();
    for (Relationship each : relationships) {
      ties.add(people.add(each.person1()), people.add(each.person2()), kin(each), each);
    }
    for (ChildAndParentsRelationship each : childrenAndParents) {
      int child = people.add(each.child());
      List<ResourceReference> parents = each.parents();
      if (parents.isEmpty()) {
        ties.add(People.NOBODY, child, Kin.CHILD, each);
      }
      for (ResourceReference parent : parents) {
        ties.add(people.add(parent), child, Kin.CHILD, each);
      }
    }
    addFamilies(document.extras().get("families"), people, ties);
    // Members are taken from the display one by one, so a malformed one does not hide the others.
    Pedigree ancestry = new Pedigree(people, ties);
    Pedigree descendancy = new Pedigree(people, ties);
    for (Person person : displayed) {
      JsonValue display = person.extras().getOrDefault("display", JsonValue.NULL);
      addFamilies(display.get("familiesAsChild"), people, ties);
      addFamilies(display.get("familiesAsParent"), people, ties);
      ancestry.add(display.get("ascendancyNumber"), person);
      descendancy.add(display.get("descendancyNumber"), person);
    }
    ancestry.tieAsAhnentafel();
    descendancy.tieAsDAboville();
    return new Ties(ties, people.size());
  }

  private static void addFamilies(@Nullable JsonValue json, People people, Ties.Builder ties) {
    List<FamilyView> families = Extras.orNull(() -> Extras.bindList(json, FamilyViewJson.CODEC));
    if (families == null) {
      return;
    }
    for (FamilyView family : families) {
      int parent1 = people.add(family.parent1());
      int parent2 = people.add(family.parent2());
      for (ResourceReference link : family.children()) {
        int child = people.add(link);
        ties.add(parent1, child, Kin.CHILD, null);
        ties.add(parent2, child, Kin.CHILD, null);
      }
    }
  }

  private static Kin kin(Relationship relationship) {
    if (relationship.type() == null) {
      // The specification's own example has a marriage in a relationship without a type.
      return relationship.fact(FactType.MARRIAGE) != null ? Kin.SPOUSE : Kin.OTHER;
    } else if (RelationshipType.PARENT_CHILD.equals(relationship.type())) {
      return Kin.CHILD;
    }
    return RelationshipType.COUPLE.equals(relationship.type()) ? Kin.SPOUSE : Kin.OTHER;
  }
}
