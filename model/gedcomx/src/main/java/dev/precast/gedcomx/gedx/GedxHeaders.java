package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.quote;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header fields of one section of a manifest, which describes the file or one entry. They are
 * immutable and keep their order. A name may be repeated, and its letter case does not matter.
 */
public final class GedxHeaders {
  /** No headers. */
  public static final GedxHeaders EMPTY = new GedxHeaders(Collections.emptyList());

  /** What RFC 822 allows in a name: printable ASCII, but for the space and the colon. */
  static final Pattern NAME = Pattern.compile("[!-9;-~]++");

  private final List<Map.Entry<String, String>> fields;

  GedxHeaders(List<Map.Entry<String, String>> fields) {
    this.fields = Collections.unmodifiableList(fields);
  }

  /** Returns a {@code Content-Type} header alone. */
  public static GedxHeaders ofContentType(String mediaType) {
    return EMPTY.with(Manifest.CONTENT_TYPE, mediaType);
  }

  /**
   * Returns a copy with one more header at the end.
   *
   * @throws IllegalArgumentException if the name is no header's name or is {@code Name}, which the
   *     writer sets, or if the value has a control character or starts or ends with a space
   */
  public GedxHeaders with(String name, String value) {
    if (!NAME.matcher(name).matches() || name.equalsIgnoreCase(Manifest.NAME)) {
      throw new IllegalArgumentException("A header cannot be named " + quote(name));
    }
    if (!Manifest.canHold(value)) {
      throw new IllegalArgumentException(
          "A header's value is one line of text with no space around it, unlike " + quote(value));
    }
    List<Map.Entry<String, String>> more = new ArrayList<>(fields);
    more.add(new SimpleImmutableEntry<>(name, value));
    return new GedxHeaders(more);
  }

  /** Returns the value of the first header with a name, or null. */
  public @Nullable String get(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? null : values.get(0);
  }

  /** Returns the value of each header with a name. A value is not split at its commas. */
  public List<String> all(String name) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<String, String> field : fields) {
      if (field.getKey().equalsIgnoreCase(name)) {
        values.add(field.getValue());
      }
    }
    return Collections.unmodifiableList(values);
  }

  /** Returns every header's name and value. */
  public List<Map.Entry<String, String>> fields() {
    return fields;
  }

  /** Headers are equal if they have the same fields, spelled alike and in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GedxHeaders && fields.equals(((GedxHeaders) other).fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
