package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.atom.AtomEntry;
import dev.precast.gedcomx.atom.AtomEntryJson;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationshipJson;
import dev.precast.gedcomx.familysearch.Discussion;
import dev.precast.gedcomx.familysearch.DiscussionJson;
import dev.precast.gedcomx.familysearch.FamilySearchError;
import dev.precast.gedcomx.familysearch.FamilySearchErrorJson;
import dev.precast.gedcomx.familysearch.FamilySearchFeature;
import dev.precast.gedcomx.familysearch.FamilySearchFeatureJson;
import dev.precast.gedcomx.familysearch.FamilySearchUser;
import dev.precast.gedcomx.familysearch.FamilySearchUserJson;
import dev.precast.gedcomx.familysearch.Merge;
import dev.precast.gedcomx.familysearch.MergeAnalysis;
import dev.precast.gedcomx.familysearch.MergeAnalysisJson;
import dev.precast.gedcomx.familysearch.MergeJson;
import dev.precast.gedcomx.records.RecordCollection;
import dev.precast.gedcomx.records.RecordCollectionJson;
import dev.precast.gedcomx.records.RecordDescriptor;
import dev.precast.gedcomx.records.RecordDescriptorJson;
import dev.precast.gedcomx.rs.FamilyView;
import dev.precast.gedcomx.rs.FamilyViewJson;
import java.util.ArrayList;
import java.util.Collections;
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

  /**
   * Returns FamilySearch's ties between a child and its parents. An {@linkplain Node#extras
   * extension}, which the entries of a feed spell {@code child-and-parents-relationships}.
   */
  default List<ChildAndParentsRelationship> childAndParentsRelationships() {
    JsonCodec<ChildAndParentsRelationship> codec = ChildAndParentsRelationshipJson.CODEC;
    List<ChildAndParentsRelationship> plain =
        Extras.list(this, "childAndParentsRelationships", codec);
    List<ChildAndParentsRelationship> hyphenated =
        Extras.list(this, "child-and-parents-relationships", codec);
    if (plain.isEmpty() || hyphenated.isEmpty()) {
      return plain.isEmpty() ? hyphenated : plain;
    }
    List<ChildAndParentsRelationship> both = new ArrayList<>(plain);
    both.addAll(hyphenated);
    return Collections.unmodifiableList(both);
  }

  /** Returns views of families, for display. An {@linkplain Node#extras extension}. */
  default List<FamilyView> families() {
    return Extras.list(this, "families", FamilyViewJson.CODEC);
  }

  /** Returns the collections. An {@linkplain Node#extras extension}. */
  default List<RecordCollection> collections() {
    return Extras.list(this, "collections", RecordCollectionJson.CODEC);
  }

  /** Returns the layouts of the records. An {@linkplain Node#extras extension}. */
  default List<RecordDescriptor> recordDescriptors() {
    return Extras.list(this, "recordDescriptors", RecordDescriptorJson.CODEC);
  }

  /**
   * Returns the entries, if this is really an {@link AtomFeed}. An {@linkplain Node#extras
   * extension}.
   */
  default List<AtomEntry> entries() {
    return Extras.list(this, "entries", AtomEntryJson.CODEC);
  }

  /** Returns FamilySearch's discussions. An {@linkplain Node#extras extension}. */
  default List<Discussion> discussions() {
    return Extras.list(this, "discussions", DiscussionJson.CODEC);
  }

  /** Returns FamilySearch's users. An {@linkplain Node#extras extension}. */
  default List<FamilySearchUser> users() {
    return Extras.list(this, "users", FamilySearchUserJson.CODEC);
  }

  /**
   * Returns the merges that a request asks FamilySearch for. An {@linkplain Node#extras extension}.
   */
  default List<Merge> merges() {
    return Extras.list(this, "merges", MergeJson.CODEC);
  }

  /** Returns FamilySearch's analyses of merges. An {@linkplain Node#extras extension}. */
  default List<MergeAnalysis> mergeAnalyses() {
    return Extras.list(this, "mergeAnalyses", MergeAnalysisJson.CODEC);
  }

  /** Returns the coming changes to FamilySearch's API. An {@linkplain Node#extras extension}. */
  default List<FamilySearchFeature> features() {
    return Extras.list(this, "features", FamilySearchFeatureJson.CODEC);
  }

  /** Returns the errors that FamilySearch reports. An {@linkplain Node#extras extension}. */
  default List<FamilySearchError> errors() {
    return Extras.list(this, "errors", FamilySearchErrorJson.CODEC);
  }
}
