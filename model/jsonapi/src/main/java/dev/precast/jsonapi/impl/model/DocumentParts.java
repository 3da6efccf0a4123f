package dev.precast.jsonapi.impl.model;

import dev.precast.JsonValue;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Trees;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a document, of which a {@code Document} is a view. */
public final class DocumentParts<D> {
  public final PrimaryData<D> primary;
  public final @Nullable List<Resource> included;

  /** Every member but well-formed {@code data} and {@code included}. */
  public final JsonValue rest;

  public final Selection selection;

  public DocumentParts(
      PrimaryData<D> primary,
      @Nullable List<Resource> included,
      JsonValue rest,
      Selection selection) {
    this.primary = primary;
    this.included = included;
    this.rest = rest;
    this.selection = selection;
  }

  public boolean hasData() {
    return primary.form != PrimaryData.Form.ABSENT;
  }

  public List<Resource> included() {
    return included == null ? Collections.emptyList() : included;
  }

  public DocumentParts<D> with(String name, JsonValue value) {
    return new DocumentParts<>(primary, included, Trees.with(rest, name, value), selection);
  }

  public DocumentParts<D> with(Selection other) {
    return new DocumentParts<>(primary, included, rest, other);
  }

  /** Leaves out repeats, and the resources that are primary. */
  public DocumentParts<D> withIncluded(Iterable<? extends Resource> resources) {
    ResourceIndex seen = ResourceIndex.of(primary.resources(), Collections.emptyList());
    return new DocumentParts<>(
        primary, seen.addDistinct(resources), Trees.without(rest, "included"), selection);
  }

  private List<Object> content() {
    return Arrays.asList(primary, included(), rest, selection);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentParts && content().equals(((DocumentParts<?>) other).content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }
}
