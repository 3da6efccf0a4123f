package dev.precast.jsonapi.impl.model;

import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The member {@code data}: its form in JSON, its items, and the value that a user sees. */
public final class PrimaryData<D> {
  public enum Form {
    ABSENT,
    NULL,
    ONE,
    MANY
  }

  public final Form form;

  /** Resources or identifiers. */
  public final List<?> items;

  public final @Nullable D value;

  /** Set if the items are the identifiers of this relationship, whose targets can be included. */
  public final @Nullable RelationshipParts relationship;

  private PrimaryData(Form form, List<?> items, @Nullable D value) {
    this(form, items, value, null);
  }

  private PrimaryData(
      Form form, List<?> items, @Nullable D value, @Nullable RelationshipParts relationship) {
    this.relationship = relationship;
    this.form = form;
    this.items = items;
    this.value = value;
  }

  public static <D> PrimaryData<D> absent() {
    return new PrimaryData<>(Form.ABSENT, Collections.emptyList(), null);
  }

  public static <D> PrimaryData<D> ofNull() {
    return new PrimaryData<>(Form.NULL, Collections.emptyList(), null);
  }

  public static <T> PrimaryData<T> one(T item) {
    return new PrimaryData<>(
        Form.ONE, Collections.singletonList(Objects.requireNonNull(item)), item);
  }

  /** One item that a user sees as a list. */
  public static <T> PrimaryData<List<T>> lone(T item) {
    List<T> items = Collections.singletonList(item);
    return new PrimaryData<>(Form.ONE, items, items);
  }

  public static <T> PrimaryData<List<T>> many(List<T> unmodifiable) {
    return new PrimaryData<>(Form.MANY, unmodifiable, unmodifiable);
  }

  public static <R extends Resource> PrimaryData<List<R>> distinct(
      Iterable<? extends R> resources) {
    return many(new ResourceIndex().<R>addDistinct(resources));
  }

  public PrimaryData<D> asLinkageOf(RelationshipParts source) {
    return new PrimaryData<>(form, items, value, source);
  }

  /** Returns whether the items are identifiers. */
  public boolean isLinkage() {
    return !items.isEmpty() && items.get(0) instanceof ResourceIdentifier;
  }

  /** Returns the items that are identifiers, each with its resource if that is at hand. */
  public Target[] targets() {
    if (relationship != null) {
      return relationship.targets();
    }
    List<Target> targets = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof ResourceIdentifier) {
        targets.add(new Target((ResourceIdentifier) item));
      }
    }
    return targets.toArray(RelationshipParts.NO_TARGETS);
  }

  public List<Resource> resources() {
    List<Resource> resources = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof Resource) {
        resources.add((Resource) item);
      }
    }
    return resources;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimaryData
        && form == ((PrimaryData<?>) other).form
        && items.equals(((PrimaryData<?>) other).items);
  }

  @Override
  public int hashCode() {
    return items.hashCode();
  }
}
