package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.request.SentResource;
import org.jspecify.annotations.Nullable;

/** Lets the implementation's packages make this package's values and look inside them. */
final class PackageAccess implements Access {
  @Override
  public <D> Document<D> document(DocumentParts<D> parts, boolean hasSecrets) {
    return new Document<>(parts, hasSecrets);
  }

  @Override
  public <D> DocumentParts<D> partsOf(Document<D> document) {
    return document.parts;
  }

  @Override
  public UntypedResource untyped(ResourceParts parts) {
    return new UntypedResource(parts);
  }

  @Override
  public ResourceParts partsOf(UntypedResource resource) {
    return resource.parts;
  }

  @Override
  public <R extends Resource> ToOne<R> toOne(RelationshipParts parts) {
    return new ToOne<>(parts);
  }

  @Override
  public <R extends Resource> ToMany<R> toMany(RelationshipParts parts) {
    return new ToMany<>(parts);
  }

  @Override
  public RelationshipParts partsOf(Relationship<?> relationship) {
    return relationship.parts;
  }

  @Override
  public ResourceIdentifier identifier(String type, @Nullable String id, @Nullable String lid) {
    return ResourceIdentifier.from(type, id, lid);
  }

  @Override
  public ResourceIdentifier identifier(JsonValue json) {
    return ResourceIdentifier.from(json);
  }

  @Override
  public @Nullable JsonValue detailsOf(ResourceIdentifier identifier) {
    return identifier.json;
  }

  @Override
  public Links links(JsonValue object) {
    return new Links(object);
  }

  @Override
  public @Nullable String onlyNameOf(Links links) {
    return links.onlyName;
  }

  @Override
  public <R extends Resource> JsonApiRequest<R> request(SentResource sent, JsonCodec<R> codec) {
    return new JsonApiRequest<>(sent, codec);
  }

  @Override
  public JsonApiException failure(String message) {
    return new JsonApiException(message);
  }
}
