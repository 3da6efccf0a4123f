package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.codec.DocumentCodec;
import dev.precast.jsonapi.impl.codec.RequestCodec;
import dev.precast.jsonapi.impl.codec.ResourceCodec;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.read.DocumentReader;
import java.util.List;

/** The media types, the codecs that need no model, and those that are made from a model's. */
public final class JsonApi {
  /** The value of {@code Content-Type} and {@code Accept}. */
  public static final String MEDIA_TYPE = "application/vnd.api+json";

  /** The value of {@code Content-Type} and {@code Accept} for Atomic Operations. */
  public static final String ATOMIC_MEDIA_TYPE =
      MEDIA_TYPE + ";ext=\"" + Syntax.ATOMIC_EXTENSION + "\"";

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
      DocumentCodec.toOne(ResourceModel.UNTYPED);

  /** For the URL of a to-many relationship itself, whose data is an array of identifiers. */
  public static final JsonCodec<Document<List<ResourceIdentifier>>> TO_MANY =
      DocumentCodec.toMany(ResourceModel.UNTYPED);

  private JsonApi() {}

  /**
   * Returns a codec like {@link #TO_ONE} whose included resources have their models.
   *
   * @param target the {@code CODEC} of the relationship's target
   */
  public static JsonCodec<Document<ResourceIdentifier>> toOne(
      JsonCodec<? extends Resource> target) {
    return DocumentCodec.toOne(modelOf(target));
  }

  /**
   * Returns a codec like {@link #TO_MANY} whose included resources have their models.
   *
   * @param target the {@code CODEC} of the relationship's targets
   */
  public static JsonCodec<Document<List<ResourceIdentifier>>> toMany(
      JsonCodec<? extends Resource> target) {
    return DocumentCodec.toMany(modelOf(target));
  }

  /**
   * Returns the codec with which a server reads the body of a POST or a PATCH.
   *
   * @param resource the {@code CODEC} of what the endpoint holds
   */
  public static <R extends Resource> JsonCodec<JsonApiRequest<R>> request(JsonCodec<R> resource) {
    return new RequestCodec<>(resource, modelOf(resource));
  }

  /**
   * Returns a codec for which an included resource that does not fit its model is no error. Such a
   * resource stays an {@link UntypedResource}, and a relationship to it is unresolved and
   * {@linkplain Relationship#whyUnresolved says why}. The primary data must still fit.
   *
   * @param documents a codec of documents, such as {@code ArticleJson.MANY}
   */
  public static <D> JsonCodec<Document<D>> allowPartial(JsonCodec<Document<D>> documents) {
    modelOf(documents);
    return ((DocumentCodec<D>) documents).allowingPartial();
  }

  /** The options of a codec cannot be read, so a new one would silently lose them. */
  private static ResourceModel modelOf(JsonCodec<?> codec) {
    ResourceModel model = ResourceModel.of(codec);
    if (!(codec instanceof ResourceModel.Owner)) {
      throw new IllegalArgumentException(
          "Pass the codec without options, and call with(options) on the result");
    }
    return model;
  }
}
