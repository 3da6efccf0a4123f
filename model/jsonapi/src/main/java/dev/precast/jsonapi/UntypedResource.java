package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.codec.ResourceCodec;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceParts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A resource that has no model: all of those that {@link JsonApi#UNTYPED} reads, for one. */
public final class UntypedResource implements Resource {
  final ResourceParts parts;

  UntypedResource(ResourceParts parts) {
    this.parts = parts;
  }

  /** Returns the type. */
  public String type() {
    return parts.type;
  }

  @Override
  public @Nullable String id() {
    return parts.id;
  }

  @Override
  public @Nullable String lid() {
    return parts.lid;
  }

  @Override
  public ResourceIdentifier identifier() {
    return parts.identifier();
  }

  @Override
  public Links links() {
    return parts.links();
  }

  @Override
  public Map<String, JsonValue> meta() {
    return parts.meta();
  }

  /** Returns the members of {@code attributes}. */
  public Map<String, JsonValue> attributes() {
    return Trees.of(parts.rest.get("attributes"));
  }

  /** Returns the relationships: a {@link ToMany} where the linkage is an array, else a ToOne. */
  public Map<String, Relationship<?>> relationships() {
    Map<String, Relationship<?>> relationships = new LinkedHashMap<>();
    for (Map.Entry<String, RelationshipParts> member : parts.undeclared.entrySet()) {
      if (!member.getKey().startsWith("@")) {
        RelationshipParts each = member.getValue();
        relationships.put(
            member.getKey(), each.isToMany() ? new ToMany<>(each) : new ToOne<>(each));
      }
    }
    return Collections.unmodifiableMap(relationships);
  }

  /**
   * Returns a relationship, which may be absent, as a to-one.
   *
   * @throws JsonApiException if it has several targets
   */
  public ToOne<Resource> toOne(String name) {
    RelationshipParts found = toMany(name).parts;
    if (found.targets().length > 1) {
      throw new JsonApiException(
          "The relationship " + Violations.excerpt(name) + " has several targets");
    }
    return new ToOne<>(found);
  }

  /** Returns a relationship, which may be absent, as a to-many. */
  public ToMany<Resource> toMany(String name) {
    RelationshipParts found = parts.undeclared.get(name);
    DeclaredRelationship field = DeclaredRelationship.untyped(name);
    return new ToMany<>(found == null ? field.create(null, null, null) : field.adopt(found));
  }

  /**
   * Binds this resource to a model, as in {@code resource.as(ArticleJson.CODEC)}. The result's
   * relationships have their identifiers, and are not resolved.
   */
  public <R extends Resource> R as(JsonCodec<R> codec) {
    return codec.fromValue(toValue());
  }

  /** Returns the resource object. */
  public JsonValue toValue() {
    return ResourceCodec.UNTYPED.with(JsonOptions.UNLIMITED).toValue(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UntypedResource
        && parts.equals(((UntypedResource) other).parts)
        && attributes().equals(((UntypedResource) other).attributes());
  }

  @Override
  public int hashCode() {
    return 31 * parts.hashCode() + attributes().hashCode();
  }

  @Override
  public String toString() {
    return "UntypedResource{type=" + type() + ", " + parts + ", attributes=" + attributes() + "}";
  }
}
