package dev.precast.gedcomx;

import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationshipJson;
import dev.precast.gedcomx.familysearch.Discussion;
import dev.precast.gedcomx.familysearch.DiscussionComment;
import dev.precast.gedcomx.familysearch.DiscussionJson;
import dev.precast.gedcomx.records.FieldDescriptor;
import dev.precast.gedcomx.records.RecordCollection;
import dev.precast.gedcomx.records.RecordCollectionJson;
import dev.precast.gedcomx.records.RecordDescriptor;
import dev.precast.gedcomx.records.RecordDescriptorJson;

/**
 * Takes a visitor to every object of a document. This is the one place that knows what contains
 * what, which properties are required, and what each reference must lead to.
 */
final class Walker extends Traversal {
  private static final String[] CHILD_AND_PARENTS = {
    "childAndParentsRelationships", "child-and-parents-relationships"
  };

  private Walker(Visitor visitor) {
    super(visitor);
    known(Extension.PERSONS, this::person);
    known(Extension.RELATIONSHIPS, this::relationship);
    known(Extension.SOURCE_DESCRIPTIONS, this::source);
    known(Extension.AGENTS, this::agent);
    known(Extension.EVENTS, this::event);
    known(Extension.DOCUMENTS, this::document);
    known(Extension.PLACE_DESCRIPTIONS, this::place);
    known(Extension.ATTRIBUTION, this::attribution);
    known(Extension.NOTES, this::note);
    known(Extension.SOURCE_REFERENCES, this::sourceReference);
    known(Extension.GENDERS, this::gender);
    known(Extension.NAMES, this::name);
    known(Extension.FACTS, this::fact);
    for (String name : CHILD_AND_PARENTS) {
      knownByElement(name, ChildAndParentsRelationshipJson.CODEC, this::childAndParents);
    }
    known(Extension.known("collections", RecordCollectionJson.CODEC), this::collection);
    known(Extension.known("recordDescriptors", RecordDescriptorJson.CODEC), this::descriptor);
    known(Extension.known("discussions", DiscussionJson.CODEC), this::discussion);
  }

  static void walk(Gedcomx document, Visitor visitor) {
    walk(document, Location.ROOT, visitor);
  }

  /** Walks a document that may stand inside another, as the content of a feed's entry does. */
  static void walk(Gedcomx document, Location at, Visitor visitor) {
    Walker walker = new Walker(visitor);
    walker.enter(document, at, walker::root);
  }

  private void root(Gedcomx root, Location at) {
    uri(root.description(), at, "description", SourceDescription.class);
    one(root.attribution(), at, "attribution", this::attribution);
    each(root.persons(), at, "persons", this::person);
    each(root.relationships(), at, "relationships", this::relationship);
    each(root.sourceDescriptions(), at, "sourceDescriptions", this::source);
    each(root.agents(), at, "agents", this::agent);
    each(root.events(), at, "events", this::event);
    each(root.places(), at, "places", this::place);
    each(root.documents(), at, "documents", this::document);
    each(root.groups(), at, "groups", this::group);
  }

  private void conclusion(Conclusion conclusion, Location at) {
    one(conclusion.attribution(), at, "attribution", this::attribution);
    each(conclusion.sources(), at, "sources", this::sourceReference);
    link(conclusion.analysis(), at, "analysis", Document.class);
    each(conclusion.notes(), at, "notes", this::note);
  }

  private void subject(Subject subject, Class<? extends Subject> type, Location at) {
    conclusion(subject, at);
    each(subject.evidence(), at, "evidence", (e, place) -> evidence(e, type, place));
    each(subject.media(), at, "media", this::sourceReference);
    visitor.identifiers(subject, at);
  }

  private void person(Person person, Location at) {
    subject(person, Person.class, at);
    one(person.gender(), at, "gender", this::gender);
    each(person.names(), at, "names", this::name);
    each(person.facts(), at, "facts", this::fact);
    visitor.person(person);
  }

  private void relationship(Relationship relationship, Location at) {
    subject(relationship, Relationship.class, at);
    requiredLink(relationship.person1(), at, "person1", Person.class);
    requiredLink(relationship.person2(), at, "person2", Person.class);
    each(relationship.facts(), at, "facts", this::fact);
    visitor.relationship(relationship);
  }

  private void childAndParents(ChildAndParentsRelationship relationship, Location at) {
    subject(relationship, ChildAndParentsRelationship.class, at);
    link(relationship.child(), at, "child", Person.class);
    link(relationship.father(), at, "father", Person.class);
    link(relationship.mother(), at, "mother", Person.class);
    link(relationship.parent1(), at, "parent1", Person.class);
    link(relationship.parent2(), at, "parent2", Person.class);
    each(relationship.fatherFacts(), at, "fatherFacts", this::fact);
    each(relationship.motherFacts(), at, "motherFacts", this::fact);
    each(relationship.parent1Facts(), at, "parent1Facts", this::fact);
    each(relationship.parent2Facts(), at, "parent2Facts", this::fact);
    visitor.childAndParents(relationship);
  }

  private void source(SourceDescription source, Location at) {
    atLeastOne(source.citations(), at, "citations", (c, p) -> required(c.value(), p, "value"));
    uri(source.about(), at, "about", Node.class);
    link(source.mediator(), at, "mediator", Agent.class);
    link(source.publisher(), at, "publisher", Agent.class);
    links(source.authors(), at, "authors", Agent.class);
    each(source.sources(), at, "sources", this::sourceReference);
    link(source.analysis(), at, "analysis", Document.class);
    one(source.componentOf(), at, "componentOf", this::sourceReference);
    each(source.titles(), at, "titles", this::text);
    each(source.notes(), at, "notes", this::note);
    one(source.attribution(), at, "attribution", this::attribution);
    links(source.rights(), at, "rights", Node.class);
    each(source.descriptions(), at, "descriptions", this::text);
    if (source.coverage().size() == 1) {
      Location only = at.member("coverage").onlyElement(() -> WrittenForm.isLoneCoverage(source));
      enter(source.coverage().get(0), only, this::coverage);
    } else {
      each(source.coverage(), at, "coverage", this::coverage);
    }
    visitor.identifiers(source, at);
    link(source.repository(), at, "repository", Agent.class);
  }

  private void agent(Agent agent, Location at) {
    visitor.identifiers(agent, at);
    each(agent.names(), at, "names", this::text);
    link(agent.homepage(), at, "homepage", Node.class);
    link(agent.openid(), at, "openid", Node.class);
    each(agent.accounts(), at, "accounts", this::account);
    links(agent.emails(), at, "emails", Node.class);
    links(agent.phones(), at, "phones", Node.class);
    each(agent.addresses(), at, "addresses", (address, place) -> {});
    link(agent.person(), at, "person", Person.class);
    visitor.agent(agent, at);
  }

  private void event(Event event, Location at) {
    subject(event, Event.class, at);
    one(event.date(), at, "date", visitor::date);
    one(event.place(), at, "place", this::placeReference);
    each(event.roles(), at, "roles", this::eventRole);
  }

  private void document(Document document, Location at) {
    conclusion(document, at);
    required(document.text(), at, "text");
    visitor.document(document, at);
  }

  private void place(PlaceDescription place, Location at) {
    subject(place, PlaceDescription.class, at);
    visitor.place(place, at);
    atLeastOne(place.names(), at, "names", this::text);
    one(place.temporalDescription(), at, "temporalDescription", visitor::date);
    link(place.spatialDescription(), at, "spatialDescription", Node.class);
    link(place.place(), at, "place", Node.class);
    link(place.jurisdiction(), at, "jurisdiction", PlaceDescription.class);
  }

  private void group(Group group, Location at) {
    subject(group, Group.class, at);
    atLeastOne(group.names(), at, "names", this::text);
    one(group.date(), at, "date", visitor::date);
    one(group.place(), at, "place", this::placeReference);
    each(group.roles(), at, "roles", this::groupRole);
  }

  private void attribution(Attribution attribution, Location at) {
    link(attribution.contributor(), at, "contributor", Agent.class);
    link(attribution.creator(), at, "creator", Agent.class);
  }

  private void note(Note note, Location at) {
    required(note.text(), at, "text");
    one(note.attribution(), at, "attribution", this::attribution);
  }

  private void text(TextValue text, Location at) {
    required(text.value(), at, "value");
  }

  private void sourceReference(SourceReference reference, Location at) {
    one(reference.attribution(), at, "attribution", this::attribution);
    required(reference.description(), at, "description");
    uri(reference.description(), at, "description", SourceDescription.class);
    each(reference.qualifiers(), at, "qualifiers", this::qualifier);
  }

  private void evidence(EvidenceReference reference, Class<? extends Subject> type, Location at) {
    required(reference.resource(), at, "resource");
    uri(reference.resource(), at, "resource", type);
    one(reference.attribution(), at, "attribution", this::attribution);
  }

  private void account(OnlineAccount account, Location at) {
    requiredLink(account.serviceHomepage(), at, "serviceHomepage", Node.class);
    required(account.accountName(), at, "accountName");
  }

  private void gender(Gender gender, Location at) {
    conclusion(gender, at);
    required(gender.type(), at, "type");
  }

  private void name(Name name, Location at) {
    conclusion(name, at);
    one(name.date(), at, "date", visitor::date);
    atLeastOne(name.nameForms(), at, "nameForms", this::nameForm);
  }

  private void nameForm(NameForm form, Location at) {
    each(form.parts(), at, "parts", this::namePart);
  }

  private void namePart(NamePart part, Location at) {
    required(part.value(), at, "value");
    each(part.qualifiers(), at, "qualifiers", this::qualifier);
  }

  private void fact(Fact fact, Location at) {
    conclusion(fact, at);
    required(fact.type(), at, "type");
    one(fact.date(), at, "date", visitor::date);
    one(fact.place(), at, "place", this::placeReference);
    each(fact.qualifiers(), at, "qualifiers", this::qualifier);
  }

  private void eventRole(EventRole role, Location at) {
    conclusion(role, at);
    requiredLink(role.person(), at, "person", Person.class);
  }

  private void groupRole(GroupRole role, Location at) {
    conclusion(role, at);
    requiredLink(role.person(), at, "person", Person.class);
    one(role.date(), at, "date", visitor::date);
  }

  private void placeReference(PlaceReference reference, Location at) {
    uri(reference.description(), at, "description", PlaceDescription.class);
  }

  private void qualifier(Qualifier qualifier, Location at) {
    required(qualifier.name(), at, "name");
  }

  private void coverage(Coverage coverage, Location at) {
    one(coverage.spatial(), at, "spatial", this::placeReference);
    one(coverage.temporal(), at, "temporal", visitor::date);
  }

  private void collection(RecordCollection collection, Location at) {
    each(
        collection.content(),
        at,
        "content",
        (c, p) -> required(c.resourceType(), p, "resourceType"));
    one(collection.attribution(), at, "attribution", this::attribution);
  }

  private void descriptor(RecordDescriptor descriptor, Location at) {
    each(descriptor.fieldDescriptors(), at, "fields", this::fieldDescriptor);
  }

  private void fieldDescriptor(FieldDescriptor field, Location at) {
    each(field.descriptions(), at, "descriptions", this::text);
    each(field.values(), at, "values", (v, p) -> each(v.labels(), p, "labels", this::text));
  }

  private void discussion(Discussion discussion, Location at) {
    link(discussion.contributor(), at, "contributor", Agent.class);
    each(discussion.comments(), at, "comments", this::comment);
  }

  private void comment(DiscussionComment comment, Location at) {
    link(comment.contributor(), at, "contributor", Agent.class);
  }
}
