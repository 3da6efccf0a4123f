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
  public final @Nullable String id() {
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResourceBase && envelope.equals(((ResourceBase) other).envelope);
  }

  @Override
  public int hashCode() {
    return envelope.hashCode();
  }

  /** Returns the members of the envelope, for a subclass to put its own after. */
  @Override
  public String toString() {
    return envelope.toString();
  }
}
