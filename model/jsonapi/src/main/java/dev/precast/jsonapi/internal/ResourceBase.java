package dev.precast.jsonapi.internal;

import dev.precast.JsonValue;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The superclass of generated resources. It adds no method whose name a model might want. */
public abstract class ResourceBase implements Resource {
  public final Envelope envelope;

  protected ResourceBase(Envelope envelope) {
    this.envelope = envelope;
  }

  @Override
  public @Nullable String id() {
    return envelope.id();
  }

  @Override
  public final @Nullable String lid() {
    return envelope.lid();
  }

  @Override
  public final ResourceIdentifier identifier() {
    return envelope.identifier();
  }

  @Override
  public final Links links() {
    return envelope.links();
  }

  @Override
  public final Map<String, JsonValue> meta() {
    return envelope.meta();
  }
}
