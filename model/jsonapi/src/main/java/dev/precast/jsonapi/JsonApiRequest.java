package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.request.RequestBinding;
import dev.precast.jsonapi.impl.request.SentResource;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a client sent to create or to update a resource, as a server sees it. An update may leave
 * any field out, so this is not yet a resource.
 *
 * <pre>{@code
 * JsonApiRequest<Article> request = JsonApi.request(ArticleJson.CODEC).read(body);
 * Article updated = request.applyTo(stored);
 * }</pre>
 *
 * <p>Whatever is wrong with a request is a {@code JsonException}, from which {@link
 * ApiError#of(JsonException)} makes the answer. That includes a field that the model lacks, unless
 * it has extras, and a target of a type that its relationship does not take.
 *
 * @param <R> the model of what the endpoint holds
 */
public final class JsonApiRequest<R extends Resource> {
  private final SentResource sent;
  private final RequestBinding<R> binding;

  JsonApiRequest(SentResource sent, JsonCodec<R> codec) {
    this.sent = sent;
    this.binding = new RequestBinding<>(sent, codec);
  }

  /** Returns the type, with the id and the local id if the client sent them. */
  public ResourceIdentifier identifier() {
    return sent.identifier;
  }

  /**
   * Returns the names of the attributes and relationships that were sent, so that a server can
   * refuse those that a client may not set. An alias counts as the name that the model writes.
   */
  public Set<String> fields() {
    Set<String> fields = new LinkedHashSet<>();
    for (String spelling : sent.attributes.keySet()) {
      if (!Syntax.isAtMember(spelling) || sent.model.attributes.contains(spelling)) {
        fields.add(sent.model.attributeName(spelling));
      }
    }
    fields.addAll(sent.relationships.keySet());
    return Collections.unmodifiableSet(fields);
  }

  /**
   * Returns whether an attribute was left out, was null or had a value.
   *
   * @throws IllegalArgumentException if the model has no such attribute
   */
  public Patch<JsonValue> attribute(String name) {
    if (!sent.model.keepsUnknown && !sent.model.attributes.contains(name)) {
      throw new IllegalArgumentException(
          "The type " + sent.identifier.type() + " has no attribute " + Violations.quote(name));
    }
    Patch<JsonValue> found = Patch.absent();
    for (Map.Entry<String, JsonValue> attribute : sent.attributes.entrySet()) {
      if (sent.model.attributeName(attribute.getKey()).equals(name)) {
        found = attribute.getValue().isNull() ? Patch.ofNull() : Patch.of(attribute.getValue());
      }
    }
    return found;
  }

  /** Returns the targets of the relationships that were sent. If one does not exist, answer 404. */
  public List<ResourceIdentifier> targets() {
    return Collections.unmodifiableList(sent.targets);
  }

  /**
   * Returns the resource to create. Its relationships have their identifiers, and it has no links.
   *
   * @throws JsonException if the model does not take the fields, or needs more
   */
  public R create() {
    return binding.create(null);
  }

  /**
   * Does the same for a server that chooses ids. The result has this id, and no local id.
   *
   * @throws JsonException also if the client sent an id of its own, for which the answer is a 403
   */
  public R create(String id) {
    return binding.create(Objects.requireNonNull(id));
  }

  /**
   * Returns a copy of a resource with this update applied. A field that was left out keeps its
   * value, null clears an attribute, and a relationship gets the targets that were sent. Links and
   * meta stay as the resource has them, and targets that it had at hand stay resolved.
   *
   * <p>The copy is read from JSON, so it has what a client would get of the other attributes. A
   * transient field is reset, and a time has the precision of its JSON form.
   *
   * @throws JsonException if the update has another type or id, or if the model does not take the
   *     result
   */
  public R applyTo(R current) {
    return binding.applyTo(current);
  }

  /** Returns the whole document or operation, with the members that have no accessor. */
  public JsonValue toValue() {
    return sent.holder;
  }

  /** Names the resource and its fields, and shows no value. */
  @Override
  public String toString() {
    return "JsonApiRequest{" + sent.identifier + ", fields=" + fields() + "}";
  }
}
