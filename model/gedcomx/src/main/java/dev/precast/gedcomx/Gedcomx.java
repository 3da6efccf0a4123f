package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A GEDCOM X document: a set of persons, the ties between them, and their sources. Read and write
 * it with {@code GedcomxJson.CODEC}.
 */
@JsonModel
public interface Gedcomx extends Node {
  /** The media type of a GEDCOM X JSON document. */
  String MEDIA_TYPE = "application/x-gedcomx-v1+json";

  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the URI of the {@link SourceDescription} that describes this document. */
  @Nullable String description();

  /** Returns the attribution of all that has none of its own. */
  @Nullable Attribution attribution();

  /** Returns the persons. */
  List<Person> persons();

  /** Returns the relationships. */
  List<Relationship> relationships();

  /** Returns the sources. */
  List<SourceDescription> sourceDescriptions();

  /** Returns the agents. */
  List<Agent> agents();

  /** Returns the events. */
  List<Event> events();

  /** Returns the places. */
  List<PlaceDescription> places();

  /** Returns the texts that researchers wrote. */
  List<Document> documents();

  /** Returns the groups. */
  List<Group> groups();
}
