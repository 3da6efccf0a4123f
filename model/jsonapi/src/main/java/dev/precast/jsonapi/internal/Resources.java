package dev.precast.jsonapi.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.codec.ResourceCodec;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.write.Versions;
import java.io.NotSerializableException;
import java.util.List;

/** The way from generated code to the codecs, whose classes may change. */
public final class Resources {
  /** Nothing uses it, but it was public in release 0.1.0. */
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
    return new ResourceCodec<>(type);
  }

  /** Returns the serial form of a resource: a document with all the resources that it leads to. */
  public static <R extends Resource> byte[] save(JsonCodec<R> codec, R resource)
      throws NotSerializableException {
    Versions.checkOneOfEach(resource, ((ResourceModel.Owner) codec).model().reachable());
    return of(codec).one().with(JsonOptions.UNLIMITED).toBytes(Document.of(resource).includeAll());
  }

  /** Undoes {@link #save}. */
  public static <R extends Resource> R load(JsonCodec<R> codec, byte[] json) {
    return of(codec).one().with(JsonOptions.UNLIMITED).read(json).data();
  }

  @SuppressWarnings("unchecked") // The codec of a resource is both.
  public static <R extends Resource> Codecs<R> of(JsonCodec<R> codec) {
    return (Codecs<R>) codec;
  }
}
