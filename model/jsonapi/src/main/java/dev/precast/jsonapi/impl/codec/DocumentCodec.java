package dev.precast.jsonapi.impl.codec;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.read.DocumentReader;
import dev.precast.jsonapi.impl.read.ResourceReader;
import dev.precast.jsonapi.impl.write.DocumentWriter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The codec of a whole document. */
public final class DocumentCodec<D> extends DirectCodec<Document<D>>
    implements ResourceModel.Owner {
  private final ResourceModel root;
  private final DocumentReader.Data<D> data;

  /**
   * Whether the data are the identifiers at a relationship's own URL, and the root is their model.
   */
  private final boolean isLinkage;

  private final boolean allowsPartial;

  public DocumentCodec(ResourceModel root, DocumentReader.Data<D> data) {
    this(root, data, false, false);
  }

  private DocumentCodec(
      ResourceModel root, DocumentReader.Data<D> data, boolean isLinkage, boolean allowsPartial) {
    this.root = root;
    this.data = data;
    this.isLinkage = isLinkage;
    this.allowsPartial = allowsPartial;
  }

  public static DocumentCodec<ResourceIdentifier> toOne(ResourceModel target) {
    return new DocumentCodec<>(target, DocumentReader.one(ResourceReader::identifier), true, false);
  }

  public static DocumentCodec<List<ResourceIdentifier>> toMany(ResourceModel target) {
    return new DocumentCodec<>(
        target, DocumentReader.many(ResourceReader::identifier), true, false);
  }

  public DocumentCodec<D> allowingPartial() {
    return new DocumentCodec<>(root, data, isLinkage, true);
  }

  /** Returns the JSON of a document's primary data. */
  @SuppressWarnings("unchecked") // Writing is the same for every kind of data.
  public static JsonValue dataOf(Document<?> document) {
    JsonValue json =
        JsonApi.UNTYPED
            .with(JsonOptions.UNLIMITED)
            .toValue((Document<List<UntypedResource>>) document);
    return Objects.requireNonNull(json.get("data"));
  }

  @Override
  public ResourceModel model() {
    return root;
  }

  @Override
  protected Document<D> decode(Input in) throws IOException {
    return Access.API.document(
        DocumentReader.read(in, root, data, allowsPartial), root.reachable().secrets.length > 0);
  }

  @Override
  protected void encode(Document<D> document, Output out) throws IOException {
    DocumentWriter.write(Access.API.partsOf(document), root, isLinkage, out);
  }
}
