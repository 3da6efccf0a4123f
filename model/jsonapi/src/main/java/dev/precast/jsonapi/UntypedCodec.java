package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.internal.Input;
import dev.precast.jsonapi.internal.ResourceType;
import dev.precast.jsonapi.internal.Resources;
import java.io.IOException;
import java.util.List;

/** {@link JsonApi#UNTYPED}, which is also how generated code reaches this package's codecs. */
final class UntypedCodec extends DocumentCodec<List<UntypedResource>> implements Resources.Factory {
  UntypedCodec() {
    super(ResourceCodec.UNTYPED);
  }

  @Override
  PrimaryData<List<UntypedResource>> data(Input in, ResourceReader reader) throws IOException {
    return in.peek() == '['
        ? PrimaryData.many(array(in, reader, ResourceCodec.UNTYPED))
        : PrimaryData.lone(ResourceCodec.UNTYPED.item(reader));
  }

  @Override
  public <R extends Resource> JsonCodec<R> codec(ResourceType<R> type) {
    return new ResourceCodec<>(type);
  }
}
