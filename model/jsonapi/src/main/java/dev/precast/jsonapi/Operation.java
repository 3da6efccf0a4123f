package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.codec.DocumentCodec;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.Target;
import dev.precast.jsonapi.impl.request.SentResource;
import dev.precast.jsonapi.impl.write.RequestForms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step of an Atomic Operations request. The factories take resources that were read or built,
 * and write them as {@link Document#create} and {@link Document#update} do.
 */
public final class Operation extends JsonView {
  /** Where it stands in its document; empty if it was not taken from one. */
  private final String pointer;

  Operation(JsonValue json, boolean hasSecrets, String pointer) {
    super(json, hasSecrets);
    this.pointer = pointer;
  }

  /** Returns an operation that creates a resource. Later ones can refer to it by its local id. */
  public static Operation add(Resource resource) {
    return of("add", null, DocumentCodec.dataOf(Document.create(resource)), hasSecrets(resource));
  }

  /**
   * Returns an operation that updates a resource, named by its id or its local id.
   *
   * @param fields the attributes and relationships to send; without any, all that the resource has
   */
  public static Operation update(Resource resource, String... fields) {
    return updateOf(Document.ofFields(resource, fields));
  }

  /** Returns an operation that sends only what differs, as {@link Document#changes} does. */
  public static Operation changes(Resource original, Resource edited) {
    return updateOf(Document.ofChanges(original, edited));
  }

  private static Operation updateOf(Document<Resource> request) {
    Resource resource = request.data();
    return of(
        "update", ref(resource.identifier()), DocumentCodec.dataOf(request), hasSecrets(resource));
  }

  /** Returns an operation that deletes a resource. */
  public static Operation remove(ResourceIdentifier resource) {
    return of("remove", ref(resource), null, false);
  }

  /**
   * Returns an operation that replaces the targets of a relationship, or clears it.
   *
   * @throws IllegalArgumentException if the targets are only one page of a relationship
   */
  public static Operation replace(
      ResourceIdentifier owner, String relationship, Relationship<?> targets) {
    RequestForms.requireWhole(relationship, targets.parts);
    return of("update", owner, relationship, targets);
  }

  /** Returns an operation that adds targets to a to-many relationship. */
  public static Operation addTo(ResourceIdentifier owner, String relationship, ToMany<?> targets) {
    return of("add", owner, relationship, targets);
  }

  /** Returns an operation that removes targets from a to-many relationship. */
  public static Operation removeFrom(
      ResourceIdentifier owner, String relationship, ToMany<?> targets) {
    return of("remove", owner, relationship, targets);
  }

  private static Operation of(
      String op, ResourceIdentifier owner, String relationship, Relationship<?> targets) {
    JsonValue ref = Trees.with(ref(owner), "relationship", relationship);
    return of(op, ref, DocumentCodec.dataOf(Document.linkage(targets)), false);
  }

  private static Operation of(
      String op, @Nullable JsonValue ref, @Nullable JsonValue data, boolean hasSecrets) {
    JsonValue json = Trees.with(Trees.with(null, "op", op), "ref", ref);
    return new Operation(Trees.with(json, "data", data), hasSecrets, "");
  }

  private static JsonValue ref(ResourceIdentifier identifier) {
    return Trees.without(RequestForms.identifier(Target.forLinking(identifier)).toValue(), "meta");
  }

  /** Returns {@code add}, {@code update} or {@code remove}, or whatever else a client sent. */
  public @Nullable String op() {
    return Trees.string(json, "op");
  }

  /** Returns the resource that {@code ref} names. */
  public @Nullable ResourceIdentifier ref() {
    JsonValue ref = json.get("ref");
    return ref == null || ref.isNull()
        ? null
        : ResourceIdentifier.from(Trees.without(ref, "relationship"));
  }

  /** Returns the relationship that {@code ref} names. */
  public @Nullable String relationship() {
    return Trees.string(json.get("ref"), "relationship");
  }

  /** Returns the URI reference that names the target in place of {@code ref}. */
  public @Nullable String href() {
    return Trees.string(json, "href");
  }

  /** Returns the identifiers in {@code data}: a relationship's targets, or the one resource's. */
  public List<ResourceIdentifier> identifiers() {
    List<ResourceIdentifier> identifiers = new ArrayList<>();
    for (JsonValue item : Trees.items(json.get("data"))) {
      identifiers.add(ResourceIdentifier.from(item));
    }
    return Collections.unmodifiableList(identifiers);
  }

  /**
   * Reads {@code data} as a resource, as in {@code operation.resource(ArticleJson.CODEC)}. An error
   * has its pointer in the whole document.
   *
   * @throws JsonApiException if there is no data
   */
  public <R extends Resource> R resource(JsonCodec<R> codec) {
    return Trees.bind(data("operation"), codec, pointer + "/data");
  }

  /**
   * Returns {@code data} as what a client sent to create or update a resource, as in {@code
   * operation.request(ArticleJson.CODEC).applyTo(article)}.
   *
   * @throws JsonException if it is no such resource; the pointer is that in the whole document
   */
  public <R extends Resource> JsonApiRequest<R> request(JsonCodec<R> codec) {
    return new JsonApiRequest<>(
        SentResource.ofOperation(json, pointer, ResourceModel.of(codec)), codec);
  }

  /** Returns a copy whose target is a URI reference, in place of any {@code ref}. */
  public Operation withHref(String href) {
    return new Operation(Trees.with(Trees.without(json, "ref"), "href", href), hasSecrets, pointer);
  }

  /** Returns a copy with this meta. */
  public Operation withMeta(Map<String, JsonValue> meta) {
    return new Operation(Trees.withMeta(json, meta), hasSecrets, pointer);
  }
}
