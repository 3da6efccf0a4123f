package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Syntax;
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

  /** Returns the attributes. An @-member is none, and is only in {@link #toValue()}. */
  public Map<String, JsonValue> attributes() {
    Map<String, JsonValue> all = membersOfAttributes();
    Map<String, JsonValue> attributes = all;
    for (String name : all.keySet()) {
      if (Syntax.isAtMember(name)) {
        attributes = attributes.size() == all.size() ? new LinkedHashMap<>(all) : attributes;
        attributes.remove(name);
      }
    }
    return Collections.unmodifiableMap(attributes);
  }

  private Map<String, JsonValue> membersOfAttributes() {
    return Trees.of(parts.rest.get("attributes"));
  }

  /**
   * Returns why this resource could not be read as its model, or null if it has none. Only a codec
   * from {@link JsonApi#allowPartial} leaves such a resource untyped.
   */
  public @Nullable String whyUntyped() {
    return parts.misfit == null ? null : parts.misfit.message;
  }

  /** Returns the relationships: a {@link ToMany} where the linkage is an array, else a ToOne. */
  public Map<String, Relationship<?>> relationships() {
    Map<String, Relationship<?>> relationships = new LinkedHashMap<>();
    for (Map.Entry<String, RelationshipParts> member : parts.undeclared.entrySet()) {
      if (!Syntax.isAtMember(member.getKey())) {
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
        && membersOfAttributes().equals(((UntypedResource) other).membersOfAttributes());
  }

  @Override
  public int hashCode() {
    return 31 * parts.hashCode() + membersOfAttributes().hashCode();
  }

  @Override
  public String toString() {
    Object shown = parts.hasSecrets() ? "<redacted>" : membersOfAttributes();
    return "UntypedResource{type=" + type() + ", " + parts + ", attributes=" + shown + "}";
  }
}
