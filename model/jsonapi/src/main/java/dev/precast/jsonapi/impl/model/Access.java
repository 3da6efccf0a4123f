package dev.precast.jsonapi.impl.model;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApiException;
import dev.precast.jsonapi.JsonApiRequest;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.request.SentResource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the implementation needs of the public classes, and users must not see. Java has no
 * visibility for that, so the public package registers an implementation of this interface.
 */
public interface Access {
  Access API = Registry.load();

  /** Stands apart, so that registering and asking cannot wait for each other's initializer. */
  final class Registry {
    private static volatile @Nullable Access registered;

    private Registry() {}

    public static void register(Access access) {
      registered = access;
    }

    private static Access load() {
      // The initializer of Links registers, because it depends on nothing else in this module.
      Objects.requireNonNull(Links.EMPTY);
      return Objects.requireNonNull(registered);
    }
  }

  /** Takes whether its operations or results may have redacted attributes. */
  <D> Document<D> document(DocumentParts<D> parts, boolean hasSecrets);

  <D> DocumentParts<D> partsOf(Document<D> document);

  UntypedResource untyped(ResourceParts parts);

  ResourceParts partsOf(UntypedResource resource);

  <R extends Resource> ToOne<R> toOne(RelationshipParts parts);

  <R extends Resource> ToMany<R> toMany(RelationshipParts parts);

  RelationshipParts partsOf(Relationship<?> relationship);

  ResourceIdentifier identifier(String type, @Nullable String id, @Nullable String lid);

  /** Takes any value, however malformed. */
  ResourceIdentifier identifier(JsonValue json);

  /** Returns an identifier's JSON, or null if that is just a type and an id. */
  @Nullable JsonValue detailsOf(ResourceIdentifier identifier);

  Links links(JsonValue object);

  /** Returns the name of the one link, if it is kept as a string without a map. */
  @Nullable String onlyNameOf(Links links);

  <R extends Resource> JsonApiRequest<R> request(SentResource sent, JsonCodec<R> codec);

  JsonApiException failure(String message);
}
