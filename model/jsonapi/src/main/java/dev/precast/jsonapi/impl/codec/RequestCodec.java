package dev.precast.jsonapi.impl.codec;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.jsonapi.JsonApiRequest;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.request.SentResource;
import java.io.IOException;

/** The codec of a request's body as a server gets it. */
public final class RequestCodec<R extends Resource> extends DirectCodec<JsonApiRequest<R>> {
  private final JsonCodec<R> resource;
  private final ResourceModel model;

  public RequestCodec(JsonCodec<R> resource, ResourceModel model) {
    this.resource = resource;
    this.model = model;
  }

  @Override
  protected JsonApiRequest<R> decode(Input in) throws IOException {
    in.redact(model.reachable().secrets);
    SentResource sent = SentResource.ofDocument(in.read(JsonValue.CODEC), model);
    // The request has passed these limits, and what the server has stored is not its client's
    // fault.
    JsonOptions binding =
        in.options()
            .withMaxDepth(Integer.MAX_VALUE)
            .withMaxStringLength(Integer.MAX_VALUE)
            .withMaxValueBytes(Long.MAX_VALUE);
    return Access.API.request(sent, resource.with(binding));
  }

  @Override
  protected void encode(JsonApiRequest<R> request, Output out) throws IOException {
    out.write(JsonValue.CODEC, request.toValue());
  }
}
