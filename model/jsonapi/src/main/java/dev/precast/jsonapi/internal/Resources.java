package dev.precast.jsonapi.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Savable;
import java.io.NotSerializableException;
import java.util.List;

/**
 * The way from generated code to the codecs, which are private to the package above. The untyped
 * codec doubles as their factory, so that the public API need not name anything internal.
 */
public final class Resources {
  /** Makes the codec of a bare resource object, which is also {@link Codecs}. */
  public interface Factory {
    <R extends Resource> JsonCodec<R> codec(ResourceType<R> type);
  }

  /** What follows from the codec of a bare resource object. */
  public interface Codecs<R extends Resource> {
    JsonCodec<Document<R>> one();

    JsonCodec<Document<List<R>>> many();

    /** Returns an envelope for a builder. */
    Envelope envelope();

    /** Returns an envelope for a builder that starts from a resource. */
    Envelope envelope(R from);
  }

  private Resources() {}

  public static <R extends Resource> JsonCodec<R> codec(ResourceType<R> type) {
    return ((Factory) JsonApi.UNTYPED).codec(type);
  }

  /** Returns the serial form of a resource: a document with all the resources that it leads to. */
  public static <R extends Resource> byte[] save(JsonCodec<R> codec, R resource)
      throws NotSerializableException {
    ((Savable) codec).checkOneVersionOfEach(resource);
    return of(codec).one().with(JsonOptions.UNLIMITED).toBytes(Document.of(resource).includeAll());
  }

  /** Undoes {@link #save}. */
  public static <R extends Resource> R load(JsonCodec<R> codec, byte[] json) {
    return of(codec).one().with(JsonOptions.UNLIMITED).read(json).data();
  }

  @SuppressWarnings("unchecked") // The factory makes one object that is both.
  public static <R extends Resource> Codecs<R> of(JsonCodec<R> codec) {
    return (Codecs<R>) codec;
  }
}
