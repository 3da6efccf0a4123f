package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.codec.DocumentCodec;
import dev.precast.jsonapi.impl.model.Target;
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
  Operation(JsonValue json, boolean hasSecrets) {
    super(json, hasSecrets);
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
    JsonValue ref = Target.forLinking(resource.identifier()).toValue();
    return of(
        "update",
        ref,
        DocumentCodec.dataOf(Document.changes(resource, fields)),
        hasSecrets(resource));
  }

  /** Returns an operation that deletes a resource. */
  public static Operation remove(ResourceIdentifier resource) {
    return of("remove", ref(resource), null, false);
  }

  /** Returns an operation that replaces the targets of a relationship, or clears it. */
  public static Operation replace(
      ResourceIdentifier owner, String relationship, Relationship<?> targets) {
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
    return new Operation(Trees.with(json, "data", data), hasSecrets);
  }

  private static JsonValue ref(ResourceIdentifier identifier) {
    return Trees.withMeta(Target.forLinking(identifier).toValue(), Collections.emptyMap());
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
   * Reads {@code data} as a resource, as in {@code operation.resource(ArticleJson.CODEC)}.
   *
   * @throws JsonApiException if there is no data
   */
  public <R extends Resource> R resource(JsonCodec<R> codec) {
    return codec.fromValue(data("operation"));
  }

  /** Returns a copy whose target is a URI reference, in place of any {@code ref}. */
  public Operation withHref(String href) {
    return new Operation(Trees.with(Trees.without(json, "ref"), "href", href), hasSecrets);
  }

  /** Returns a copy with this meta. */
  public Operation withMeta(Map<String, JsonValue> meta) {
    return new Operation(Trees.withMeta(json, meta), hasSecrets);
  }
}
