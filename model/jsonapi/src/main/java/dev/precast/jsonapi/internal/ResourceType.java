package dev.precast.jsonapi.internal;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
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
  /** Takes the facts about a model. */
  public interface Declaration {
    /** Gives the value of {@code type}. */
    void type(String name);

    /** Adds an attribute; a nullable one is not written unless it was read or has a value. */
    void attribute(String name, boolean nullable);

    /** Adds the next relationship. Its first name is the one that is written. */
    void relationship(
        Class<? extends Resource> target, boolean toMany, boolean required, String... names);

    /** Makes a resource without an id an error. */
    void requireId();

    /** Keeps the attributes and relationships that the model does not name. */
    void keepUnknown();

    /** Makes a relationship that the model does not name an error. */
    void rejectUnknown();
  }

  public final Class<R> model;

  protected ResourceType(Class<R> model) {
    this.model = model;
  }

  public abstract void declare(Declaration declaration);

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

  /** Writes the object {@code attributes}. */
  public void writeAttributes(R value, Output out) throws IOException {
    throw new AbstractMethodError();
  }

  /** Returns the relationships of any implementation, in the order of their declaration. */
  public List<Relationship<?>> relationships(R value) {
    return Collections.emptyList();
  }

  /** Runs the model's checks on a resource that was read to its end. */
  public void check(R value) {}

  /** Adds the way out to the error for missing attributes. */
  public static JsonException sparse(Input in, JsonException missing) {
    return in.error(
        missing.reason()
            + "; declare an attribute @Nullable if a sparse fieldset may leave it out");
  }
}
