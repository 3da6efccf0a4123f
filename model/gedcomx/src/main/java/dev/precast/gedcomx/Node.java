package dev.precast.gedcomx;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonOptional;
import dev.precast.gedcomx.records.RecordField;
import dev.precast.gedcomx.records.RecordFieldJson;
import dev.precast.gedcomx.rs.WebLink;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any object in a GEDCOM X document. */
public interface Node {
  /** Returns the id that {@code #fragment} references within the document point to. */
  @JsonOptional
  @Nullable String id();

  /**
   * Returns the extension members: all that this type does not declare.
   *
   * <p>Those that a specification defines also have typed accessors, such as {@link #links}, or a
   * constant in {@link Extension}. An accessor binds its member on the first call and remembers the
   * result. It gives null or an empty list if the member is absent or null. If the member has
   * another shape it throws a {@link JsonException}, whose pointer starts at this object.
   */
  @JsonExtras
  Map<String, JsonValue> extras();

  /** Returns a copy of the extras, for a builder, with one member set to a typed value. */
  default <T> Map<String, JsonValue> extrasWith(String name, JsonCodec<T> codec, T value) {
    Map<String, JsonValue> copy = new LinkedHashMap<>(extras());
    copy.put(name, codec.toValue(value));
    return copy;
  }

  /**
   * Returns the links to a service's other resources, whether they came as an object or an array.
   * An {@linkplain #extras extension}.
   */
  default List<WebLink> links() {
    List<WebLink> links = Extras.one(this, "links", WebLink.LINKS);
    return links == null ? Collections.emptyList() : links;
  }

  /**
   * Returns the first of the {@link #links} that has a relation, such as {@code "next"}, or null.
   */
  default @Nullable WebLink link(String rel) {
    for (WebLink link : links()) {
      if (rel.equals(link.rel())) {
        return link;
      }
    }
    return null;
  }

  /** Returns the fields of a record that this was taken from. An {@linkplain #extras extension}. */
  default List<RecordField> fields() {
    return Extras.list(this, "fields", RecordFieldJson.CODEC);
  }
}
