package dev.precast.jsonapi.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.internal.Input;
import dev.precast.internal.Names;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.request.SentResource;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/**
 * What the processor knows about one model. A parent that only lists subtypes overrides nothing but
 * {@link #declare} and {@link #neighbours}.
 *
 * @param <R> the model
 */
public abstract class ResourceType<R extends Resource> {
  private final Class<R> model;

  protected ResourceType(Class<R> model) {
    this.model = model;
  }

  public final Class<R> model() {
    return model;
  }

  public abstract void declare(Declarations declarations);

  /**
   * Returns the codecs of the subtypes and of the relationships' targets. It is first called when a
   * document is read or written, since classes that refer to each other are not ready before.
   */
  public List<JsonCodec<?>> neighbours() {
    return Collections.emptyList();
  }

  /** Reads the object {@code attributes}. The envelope may be filled only afterwards. */
  public R readAttributes(Input in, Envelope envelope) throws IOException {
    throw new AbstractMethodError();
  }

  /** Does the same for a record or a class, and returns what {@link #construct} needs. */
  public Object readDraft(Input in) throws IOException {
    throw new AbstractMethodError();
  }

  /** Makes a record or a class. */
  public R construct(Object draft, Envelope envelope) {
    throw new AbstractMethodError();
  }

  /** Writes the object {@code attributes}. */
  public void writeAttributes(R value, Output out) throws IOException {
    throw new AbstractMethodError();
  }

  /**
   * Writes the members whose accessors give a value even if they are absent, with no braces. If it
   * writes a name twice, the last value counts.
   */
  public void writeDefaults(R value, Output out) throws IOException {}

  /** Copies the id, the local id, the links and the meta of any implementation. */
  public void copyEnvelope(R value, Envelope envelope) {
    envelope.setId(value.id());
    envelope.setLid(value.lid());
    envelope.setLinks(value.links());
    envelope.setMeta(value.meta());
  }

  /** Returns the relationships of any implementation, in the order of their declaration. */
  public List<Relationship<?>> relationships(R value) {
    return Collections.emptyList();
  }

  /** Settles the defaults and runs the checks of a resource whose envelope is complete. */
  public void check(R value) {}

  /** Like {@link Input#missing(Names, int...)}, with the way out. */
  protected static JsonException missingAttributes(Input in, Names names, int... bits) {
    return in.error(in.missing(names, bits).reason() + SentResource.ADVICE_ON_MISSING);
  }

  /** Like {@link Input#reject}, but passes over an @-member, which is no attribute. */
  protected static void rejectAttribute(Input in, Names names) throws IOException {
    if (Syntax.isAtMember(in.name())) {
      in.skipValue();
    } else {
      in.reject(names);
    }
  }
}
