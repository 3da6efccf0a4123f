package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.impl.codec.DocumentCodec;
import dev.precast.jsonapi.impl.codec.ResourceCodec;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.read.DocumentReader;
import dev.precast.jsonapi.impl.read.ResourceReader;
import java.util.List;

/** The media types, and the codecs that need no model. */
public final class JsonApi {
  /** The value of {@code Content-Type} and {@code Accept}. */
  public static final String MEDIA_TYPE = "application/vnd.api+json";

  /** The value of {@code Content-Type} and {@code Accept} for Atomic Operations. */
  public static final String ATOMIC_MEDIA_TYPE =
      MEDIA_TYPE + ";ext=\"https://jsonapi.org/ext/atomic\"";

  /**
   * Reads any document and writes it back as it came. A single primary resource reads as a list of
   * one; {@link Document#isCollection()} tells the two apart.
   */
  public static final JsonCodec<Document<List<UntypedResource>>> UNTYPED =
      new DocumentCodec<>(ResourceModel.UNTYPED, DocumentReader.oneOrMany(ResourceCodec.UNTYPED));

  /** For a document with one untyped resource, such as a request to update it. */
  public static final JsonCodec<Document<UntypedResource>> UNTYPED_ONE =
      ResourceCodec.UNTYPED.one();

  /** For the URL of a to-one relationship itself, whose data is an identifier or null. */
  public static final JsonCodec<Document<ResourceIdentifier>> TO_ONE =
      new DocumentCodec<>(ResourceModel.UNTYPED, DocumentReader.one(ResourceReader::identifier));

  /** For the URL of a to-many relationship itself, whose data is an array of identifiers. */
  public static final JsonCodec<Document<List<ResourceIdentifier>>> TO_MANY =
      new DocumentCodec<>(ResourceModel.UNTYPED, DocumentReader.many(ResourceReader::identifier));

  private JsonApi() {}
}
