package dev.precast.jsonapi.impl.codec;

import dev.precast.JsonCodec;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Selection;
import dev.precast.jsonapi.impl.read.DocumentReader;
import dev.precast.jsonapi.impl.read.ResourceReader;
import dev.precast.jsonapi.impl.write.ResourceWriter;
import dev.precast.jsonapi.internal.Envelope;
import dev.precast.jsonapi.internal.ResourceType;
import dev.precast.jsonapi.internal.Resources;
import java.io.IOException;
import java.util.List;

/** The codec of a model's bare resource object, and the source of its other codecs. */
public final class ResourceCodec<R extends Resource> extends DirectCodec<R>
    implements Resources.Codecs<R>, DocumentReader.Item<R>, ResourceModel.Owner {
  public static final ResourceCodec<UntypedResource> UNTYPED =
      new ResourceCodec<>(UntypedResource.class, ResourceModel.UNTYPED);

  private final Class<R> type;
  private final ResourceModel model;

  public ResourceCodec(ResourceType<R> generated) {
    this(generated.model(), new ResourceModel(generated));
  }

  private ResourceCodec(Class<R> type, ResourceModel model) {
    this.type = type;
    this.model = model;
  }

  @Override
  public ResourceModel model() {
    return model;
  }

  @Override
  public R item(ResourceReader reader) throws IOException {
    return type.cast(reader.primary());
  }

  @Override
  protected R decode(Input in) throws IOException {
    return type.cast(new ResourceReader(in, model).alone());
  }

  @Override
  protected void encode(R value, Output out) throws IOException {
    new ResourceWriter(out, model.reachable(), Selection.EVERYTHING).resource(value);
  }

  @Override
  public JsonCodec<Document<R>> one() {
    return new DocumentCodec<>(model, DocumentReader.one(this));
  }

  @Override
  public JsonCodec<Document<List<R>>> many() {
    return new DocumentCodec<>(model, DocumentReader.many(this));
  }

  @Override
  public Envelope envelope() {
    return model.newParts();
  }

  @Override
  public Envelope envelope(R from) {
    ResourceParts original = ResourceParts.of(from);
    if (original == null || !original.model.equals(model)) {
      return model.copyOf(from);
    }
    ResourceParts parts = original.copy();
    if (parts.attributes == ResourceParts.Attributes.NEVER) {
      parts.attributes = ResourceParts.Attributes.IF_ANY;
    }
    return parts;
  }
}
