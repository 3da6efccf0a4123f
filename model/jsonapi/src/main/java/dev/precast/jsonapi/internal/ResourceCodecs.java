package dev.precast.jsonapi.internal;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.Resource;
import java.util.List;

/**
 * The codecs of one model.
 *
 * @param <R> the model
 */
public interface ResourceCodecs<R extends Resource> {
  /** Makes the codecs, which are private to the package above. */
  interface Factory {
    <R extends Resource> ResourceCodecs<R> codecs(ResourceType<R> type);
  }

  /** The untyped codec doubles as the factory, so that the public API need not name this type. */
  Factory FACTORY = (Factory) JsonApi.UNTYPED;

  JsonCodec<R> resource();

  JsonCodec<Document<R>> one();

  JsonCodec<Document<List<R>>> many();

  /** Returns an envelope for a builder. */
  Envelope envelope();

  /** Returns an envelope for a builder that starts from a resource. */
  Envelope envelope(R from);
}
