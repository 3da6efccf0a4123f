package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.OneOrMany;
import dev.precast.gedcomx.familysearch.ArtifactMetadata;
import dev.precast.gedcomx.familysearch.ArtifactMetadataJson;
import dev.precast.gedcomx.records.RecordDescriptor;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.gedcomx.vocabulary.ResourceType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source of genealogical information, such as a register, a record in it, or a photo. */
@JsonModel
public interface SourceDescription extends Identified {
  /** Returns the citations, the preferred one first. At least one is required. */
  List<SourceCitation> citations();

  /** Returns the source's media type, as a hint. */
  @Nullable String mediaType();

  /** Returns the URI of the source itself. */
  @Nullable String about();

  /** Returns the {@link Agent} through which the source is reached. */
  @Nullable ResourceReference mediator();

  /** Returns the {@link Agent} that made the source available. */
  @Nullable ResourceReference publisher();

  /** Returns the {@link Agent}s that wrote the source. */
  List<ResourceReference> authors();

  /** Returns the sources that this one derives from. */
  List<SourceReference> sources();

  /** Returns the {@link Document} that weighs this source. */
  @Nullable ResourceReference analysis();

  /** Returns the source that this one is a part of. */
  @Nullable SourceReference componentOf();

  /** Returns the titles, the preferred one first. */
  List<TextValue> titles();

  /** Returns the notes about the source. */
  List<Note> notes();

  /** Returns who contributed this, and when. */
  @Nullable Attribution attribution();

  /** Returns the kind of thing that the source is. */
  @Nullable ResourceType resourceType();

  /** Returns the terms under which the source may be used. */
  List<ResourceReference> rights();

  /** Returns summaries of the source for people to read. */
  List<TextValue> descriptions();

  /** Returns the places and times that the source covers. */
  @OneOrMany
  List<Coverage> coverage();

  @Override
  @IdentifierMap
  Map<IdentifierType, List<String>> identifiers();

  /** Returns when the source was made. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant created();

  /** Returns when the source last changed. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant modified();

  /** Returns when the source was published. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant published();

  /** Returns the {@link Agent} that keeps the source. */
  @Nullable ResourceReference repository();

  /**
   * Returns the key that orders this among others of its type. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable String sortKey() {
    return Extras.text(this, "sortKey");
  }

  /**
   * Returns the version of the source, in the service's own terms. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable String version() {
    return Extras.text(this, "version");
  }

  /**
   * Returns the {@link RecordDescriptor} with the layout of this record. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable ResourceReference descriptor() {
    return Extras.one(this, "descriptor", ResourceReferenceJson.CODEC);
  }

  /** Returns FamilySearch's facts about an uploaded file. An {@linkplain Node#extras extension}. */
  default List<ArtifactMetadata> artifactMetadata() {
    return Extras.list(this, "artifactMetadata", ArtifactMetadataJson.CODEC);
  }

  /** Returns the label that the record gives its title. An {@linkplain Node#extras extension}. */
  default @Nullable String titleLabel() {
    JsonValue label = extras().get("titleLabel");
    // FamilySearch's library writes a text value where the specification has a string.
    TextValue text =
        label != null && label.kind() == JsonValue.Kind.OBJECT
            ? Extras.one(this, "titleLabel", TextValueJson.CODEC)
            : null;
    return text != null ? text.value() : Extras.text(this, "titleLabel");
  }
}
