package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * An extension member that holds an array of one type. The constants are those to which GEDCOM X
 * gives a type wherever they appear, so {@code Extension.FACTS.read(event)} returns the facts of an
 * event, which has no such property.
 *
 * @param <T> the type of the elements
 */
public final class Extension<T> {
  public static final Extension<Person> PERSONS = known("persons", PersonJson.CODEC);
  public static final Extension<Relationship> RELATIONSHIPS =
      known("relationships", RelationshipJson.CODEC);
  public static final Extension<SourceDescription> SOURCE_DESCRIPTIONS =
      known("sourceDescriptions", SourceDescriptionJson.CODEC);
  public static final Extension<Agent> AGENTS = known("agents", AgentJson.CODEC);
  public static final Extension<Event> EVENTS = known("events", EventJson.CODEC);
  public static final Extension<Document> DOCUMENTS = known("documents", DocumentJson.CODEC);
  public static final Extension<PlaceDescription> PLACE_DESCRIPTIONS =
      known("placeDescriptions", PlaceDescriptionJson.CODEC);
  public static final Extension<Attribution> ATTRIBUTION =
      known("attribution", AttributionJson.CODEC);
  public static final Extension<Note> NOTES = known("notes", NoteJson.CODEC);
  public static final Extension<SourceReference> SOURCE_REFERENCES =
      known("sourceReferences", SourceReferenceJson.CODEC);
  public static final Extension<Gender> GENDERS = known("genders", GenderJson.CODEC);
  public static final Extension<Name> NAMES = known("names", NameJson.CODEC);
  public static final Extension<Fact> FACTS = known("facts", FactJson.CODEC);

  private final String name;
  private final JsonCodec<T> element;
  private final boolean isKnown;

  private Extension(String name, JsonCodec<T> element, boolean isKnown) {
    this.name = name;
    this.element = element;
    this.isKnown = isKnown;
  }

  static <T> Extension<T> known(String name, JsonCodec<T> element) {
    return new Extension<>(name, element, true);
  }

  /** Returns a vendor's extension, whose elements have a codec of your own, with its options. */
  public static <T> Extension<T> of(String name, JsonCodec<T> element) {
    return new Extension<>(name, element, false);
  }

  /** Returns the member's name. */
  public String name() {
    return name;
  }

  /**
   * Reads the member from an object's extras. One that is absent or null gives an empty list, and a
   * lone element a list of one.
   *
   * @throws JsonException if it has another shape; the pointer starts at the member's value
   */
  public List<T> read(Node owner) {
    JsonValue value = owner.extras().get(name);
    if (value == null || value.isNull()) {
      return Collections.emptyList();
    }
    return isKnown ? Extras.bindList(value, element) : Extras.elements(value, element);
  }

  /** Returns a copy of an object's extras, for a builder, with the member set to these values. */
  public Map<String, JsonValue> with(Node owner, List<T> values) {
    JsonCodec<T> codec = isKnown ? element.with(JsonOptions.UNLIMITED) : element;
    return owner.extrasWith(name, codec.list(), values);
  }
}
