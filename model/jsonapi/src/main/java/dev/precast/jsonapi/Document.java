package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.ResourceIndex;
import dev.precast.jsonapi.impl.model.Selection;
import dev.precast.jsonapi.impl.write.RequestForms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request or a response. One that was read is written back as it came.
 *
 * <pre>{@code
 * Document<List<Article>> page = ArticleJson.MANY.read(bytes);
 * byte[] patch = ArticleJson.ONE.toBytes(Document.changes(article, edited));
 * byte[] response = ArticleJson.MANY.toBytes(Document.of(articles).include("comments.author"));
 * }</pre>
 *
 * @param <D> the primary data: a resource, an identifier, or a list of either
 */
public final class Document<D> {
  private static final List<String> STANDARD =
      Arrays.asList("errors", "meta", "links", "jsonapi", Syntax.OPERATIONS, Syntax.RESULTS);

  final DocumentParts<D> parts;

  /** Whether an operation or a result may hold a resource that has redacted attributes. */
  private final boolean hasSecrets;

  private volatile @Nullable ResourceIndex index;

  Document(DocumentParts<D> parts, boolean hasSecrets) {
    this.parts = parts;
    this.hasSecrets = hasSecrets;
  }

  private Document(PrimaryData<D> primary, Selection selection) {
    this(new DocumentParts<>(primary, null, Trees.NONE, selection), false);
  }

  /** Returns a response with one resource. */
  public static <R extends Resource> Document<R> of(R resource) {
    return new Document<>(PrimaryData.one(resource), Selection.EVERYTHING);
  }

  /**
   * Returns a response with a collection. A resource that is given twice stands in it once.
   *
   * @throws IllegalArgumentException if two different resources have one type and id
   */
  public static <R extends Resource> Document<List<R>> of(Iterable<? extends R> resources) {
    return new Document<>(PrimaryData.distinct(resources), Selection.EVERYTHING);
  }

  /** Returns a response with {@code "data": null}. */
  public static <D> Document<D> ofNull() {
    return new Document<>(PrimaryData.ofNull(), Selection.EVERYTHING);
  }

  /** Returns a response with nothing but meta. */
  public static <D> Document<D> ofMeta(Map<String, JsonValue> meta) {
    return withoutData("meta", JsonValue.object(meta));
  }

  /** Returns an error document. */
  public static <D> Document<D> ofErrors(Iterable<ApiError> errors) {
    return withoutData("errors", JsonView.array(errors));
  }

  /**
   * Returns an Atomic Operations request. Send it as {@link JsonApi#ATOMIC_MEDIA_TYPE}.
   *
   * @throws IllegalArgumentException if there is no operation
   */
  public static <D> Document<D> ofOperations(Iterable<Operation> operations) {
    return atomic(Syntax.OPERATIONS, operations);
  }

  /**
   * Returns the response to an Atomic Operations request.
   *
   * @throws IllegalArgumentException if there is no result
   */
  public static <D> Document<D> ofResults(Iterable<OperationResult> results) {
    return atomic(Syntax.RESULTS, results);
  }

  /**
   * Returns the body of a POST that creates a resource. It leaves out what only a server may send:
   * links, and relationships without linkage.
   */
  public static <R extends Resource> Document<R> create(R resource) {
    return new Document<>(PrimaryData.one(resource), Selection.CREATE);
  }

  /**
   * Returns the body of a PATCH that sends some fields of a resource. Like {@link #create}, it
   * leaves out what only a server may send.
   *
   * <p>A named attribute is sent as its accessor gives it, be that null, an empty list or a
   * default. Writing fails if a named relationship has no linkage, or only one page of it.
   *
   * @param fields the JSON names of attributes and relationships. Without any, it sends all that
   *     the resource would write, except a relationship of which it has only one page. For a record
   *     that is every collection, even one that was never read. So do not compute the names; call
   *     {@link #changes}.
   * @throws IllegalArgumentException if the resource has no id
   */
  public static <R extends Resource> Document<R> update(R resource, String... fields) {
    return ofFields(withId(resource), fields);
  }

  /**
   * Returns the body of a PATCH that sends only what differs between a resource as it was read and
   * as it was edited. An attribute that was cleared is sent as null. If nothing differs, the body
   * has just the type and the id.
   *
   * <p>A builder does not remember a null that it was given. So to clear an attribute that a sparse
   * fieldset left out of the original, name it in {@link #update}.
   *
   * <p>Writing fails if a relationship differs of which only one page was read.
   *
   * @throws IllegalArgumentException unless both have the same type and id
   */
  public static <R extends Resource> Document<R> changes(R original, R edited) {
    return ofChanges(original, withId(edited));
  }

  /**
   * Returns the document of a to-one relationship's own URL, for {@link JsonApi#TO_ONE}: the body
   * of a request that sets or clears it, or a response.
   *
   * @throws IllegalArgumentException if the relationship has no linkage
   */
  public static Document<ResourceIdentifier> relationship(ToOne<?> relationship) {
    List<ResourceIdentifier> identifiers = linkageOf(relationship);
    PrimaryData<ResourceIdentifier> data =
        identifiers.isEmpty() ? PrimaryData.ofNull() : PrimaryData.one(identifiers.get(0));
    return new Document<>(data.asLinkageOf(relationship.parts), Selection.EVERYTHING);
  }

  /**
   * Returns the document of a to-many relationship's own URL, for {@link JsonApi#TO_MANY}: the body
   * of a request that replaces, adds or removes targets, or a response. It has only the identifiers
   * at hand, so do not replace a relationship with one page of it.
   *
   * @throws IllegalArgumentException if the relationship has no linkage
   */
  public static Document<List<ResourceIdentifier>> relationship(ToMany<?> relationship) {
    return new Document<>(
        PrimaryData.many(linkageOf(relationship)).asLinkageOf(relationship.parts),
        Selection.EVERYTHING);
  }

  private static <R extends Resource> R withId(R resource) {
    if (resource.id() == null) {
      throw new IllegalArgumentException(
          "An update needs the id of its "
              + Violations.excerpt(resource.identifier().type())
              + " resource");
    }
    return resource;
  }

  static <R extends Resource> Document<R> ofFields(R resource, String[] fields) {
    Selection selection =
        fields.length == 0
            ? Selection.UPDATE
            : Selection.UPDATE.withFields(resource.identifier().type(), fields);
    return new Document<>(PrimaryData.one(resource), selection);
  }

  static <R extends Resource> Document<R> ofChanges(R original, R edited) {
    if (!original.identifier().equals(edited.identifier())) {
      throw new IllegalArgumentException(
          Violations.excerpt(edited.identifier())
              + " is no edited copy of "
              + Violations.excerpt(original.identifier()));
    }
    return new Document<>(PrimaryData.one(edited), Selection.UPDATE.withOriginal(original));
  }

  static Document<?> linkage(Relationship<?> relationship) {
    return relationship instanceof ToOne
        ? relationship((ToOne<?>) relationship)
        : relationship((ToMany<?>) relationship);
  }

  private static List<ResourceIdentifier> linkageOf(Relationship<?> relationship) {
    if (relationship.parts.linkage == null) {
      throw new IllegalArgumentException(
          "The relationship has no linkage; to clear it, use empty()");
    }
    List<ResourceIdentifier> identifiers = new ArrayList<>();
    for (ResourceIdentifier identifier : relationship.identifiers()) {
      identifiers.add(RequestForms.identifier(identifier));
    }
    return Collections.unmodifiableList(identifiers);
  }

  private static <D> Document<D> atomic(String name, Iterable<? extends JsonView> steps) {
    List<JsonValue> items = new ArrayList<>();
    boolean hasSecrets = false;
    for (JsonView step : steps) {
      items.add(step.json);
      hasSecrets |= step.hasSecrets;
    }
    if (items.isEmpty()) {
      throw new IllegalArgumentException(name + " cannot be empty");
    }
    return new Document<>(Document.<D>withoutData(name, JsonValue.array(items)).parts, hasSecrets);
  }

  private static <D> Document<D> withoutData(String name, JsonValue value) {
    return new Document<D>(PrimaryData.absent(), Selection.EVERYTHING).with(name, value);
  }

  /**
   * Returns the primary data.
   *
   * @throws JsonApiException if it is absent or null; it lists the errors if there are any
   */
  public D data() {
    D data = parts.primary.value;
    if (data == null) {
      List<ApiError> errors = errors();
      String problem = hasData() ? "The document's data is null" : "The document has no data";
      throw new JsonApiException(
          errors.isEmpty()
              ? problem
              : problem + ", and these errors: " + JsonException.excerpt(errors.toString(), 1_000),
          errors);
    }
    return data;
  }

  /** Returns the primary data, or null if it is absent or null. */
  public @Nullable D dataOrNull() {
    return parts.primary.value;
  }

  /** Returns whether the document has the member {@code data}, even if that is null. */
  public boolean hasData() {
    return parts.hasData();
  }

  /** Returns whether {@code data} is an array, which {@link JsonApi#UNTYPED} does not else tell. */
  public boolean isCollection() {
    return parts.primary.form == PrimaryData.Form.MANY;
  }

  /**
   * Returns the included resources that were read or given to {@link #withIncluded}. One whose type
   * the model does not reach is an {@link UntypedResource}.
   */
  public List<Resource> included() {
    return parts.included();
  }

  /** Returns the included resources of one model. */
  public <R extends Resource> List<R> included(Class<R> model) {
    List<R> resources = new ArrayList<>();
    for (Resource resource : included()) {
      if (model.isInstance(resource)) {
        resources.add(model.cast(resource));
      }
    }
    return Collections.unmodifiableList(resources);
  }

  /** Returns the first primary or included resource with an identifier, or null. */
  public @Nullable Resource find(ResourceIdentifier identifier) {
    ResourceIndex known = index;
    if (known == null) {
      known = ResourceIndex.of(parts.primary.resources(), included());
      index = known;
    }
    return known.find(identifier);
  }

  /** Does the same, and returns null too if the resource is not of this model. */
  public <R extends Resource> @Nullable R find(ResourceIdentifier identifier, Class<R> model) {
    Resource found = find(identifier);
    return model.isInstance(found) ? model.cast(found) : null;
  }

  /** Returns the errors. */
  public List<ApiError> errors() {
    return JsonView.list(parts.rest, "errors", (json, pointer) -> new ApiError(json));
  }

  /** Returns the operations of an Atomic Operations request. */
  public List<Operation> operations() {
    return JsonView.list(
        parts.rest, Syntax.OPERATIONS, (json, pointer) -> new Operation(json, hasSecrets, pointer));
  }

  /** Returns the results in an Atomic Operations response. */
  public List<OperationResult> results() {
    return JsonView.list(
        parts.rest,
        Syntax.RESULTS,
        (json, pointer) -> new OperationResult(json, hasSecrets, pointer));
  }

  /** Returns the top-level links, with those for pagination. */
  public Links links() {
    return Links.from(parts.rest.get("links"));
  }

  /** Returns the top-level meta. */
  public Map<String, JsonValue> meta() {
    return Trees.of(parts.rest.get("meta"));
  }

  /** Reads the meta as a model, as in {@code metaAs(TotalsJson.CODEC)}. */
  public <T> T metaAs(JsonCodec<T> codec) {
    return Trees.bind(JsonValue.object(meta()), codec, "/meta");
  }

  /** Returns the description of the server's implementation. */
  public @Nullable JsonApiObject jsonapi() {
    JsonValue json = parts.rest.get("jsonapi");
    return json == null || json.isNull() ? null : new JsonApiObject(json);
  }

  /** Returns the members that have no accessor: @-members, those of extensions, and any others. */
  public Map<String, JsonValue> extras() {
    Map<String, JsonValue> extras = new LinkedHashMap<>(parts.rest.asObject());
    extras.keySet().removeAll(STANDARD);
    return Collections.unmodifiableMap(extras);
  }

  /**
   * Returns a copy that, when it is written, also includes the resources along these paths, each
   * once. A target that is only an identifier is looked up in the document, and passed over if it
   * is not there. Writing throws a {@code JsonException}, before any output, if a path names no
   * relationship of the model.
   *
   * <p>At a {@linkplain #relationship(ToMany) relationship's own URL}, a path starts with the name
   * of that relationship. What was read or given to {@link #withIncluded} stays included, so to
   * answer a client's query, call {@link #forQuery}.
   *
   * @param paths as in the query parameter: {@code "author"} or {@code "author,comments.author"}
   */
  public Document<D> include(String... paths) {
    return with(parts.selection.withPaths(paths));
  }

  /** Returns a copy that, when it is written, includes every resource that its data leads to. */
  public Document<D> includeAll() {
    return with(parts.selection.withAllPaths());
  }

  /**
   * Returns a copy that writes only these attributes and relationships for resources of a type. An
   * attribute is written as its accessor gives it, even if it was never set.
   *
   * @param fields JSON names, as in the query parameter: {@code "title"} or {@code "title,author"}
   */
  public Document<D> fields(String type, String... fields) {
    return with(parts.selection.withFields(type, fields));
  }

  /**
   * Returns a copy that answers a client's query. It applies the sparse fieldsets, and includes
   * exactly what the include paths reach, so nothing if the query has none. The resources from
   * {@link #withIncluded} serve only to look identifiers up.
   *
   * <p>If {@link #fields} also gives a type a fieldset, only the fields that are in both are
   * written.
   */
  public Document<D> forQuery(JsonApiQuery query) {
    return with(
        parts
            .selection
            .withOnlyPaths(query.hasInclude() ? query.include() : null)
            .withFields(query.fields(), true));
  }

  /**
   * Returns a copy that writes every attribute as its accessor gives it. An attribute that was
   * cleared then shows as null, and a client that has cached its old value drops that.
   */
  public Document<D> withAllAttributes() {
    return with(parts.selection.withAllAttributes());
  }

  /** Returns a copy with these included resources, less repeats and those that are primary. */
  public Document<D> withIncluded(Iterable<? extends Resource> resources) {
    if (!hasData()) {
      throw new IllegalStateException("A document without data cannot include resources");
    }
    return new Document<>(parts.withIncluded(resources), hasSecrets);
  }

  /** Returns a copy with these links. */
  public Document<D> withLinks(Links links) {
    return with("links", links.toValue());
  }

  /** Returns a copy with this meta. */
  public Document<D> withMeta(Map<String, JsonValue> meta) {
    return with("meta", JsonValue.object(meta));
  }

  /**
   * Returns a copy whose meta is a model's JSON.
   *
   * @throws IllegalArgumentException if that is not an object
   */
  public <T> Document<D> withMeta(T meta, JsonCodec<T> codec) {
    JsonValue json = codec.toValue(meta);
    if (json.kind() != JsonValue.Kind.OBJECT) {
      throw new IllegalArgumentException("Meta must be written as a JSON object");
    }
    return with("meta", json);
  }

  /** Returns a copy with a description of the implementation. */
  public Document<D> withJsonapi(JsonApiObject jsonapi) {
    return with("jsonapi", jsonapi.json);
  }

  /**
   * Returns a copy with an @-member or a member of an extension.
   *
   * @throws IllegalArgumentException if the name is neither
   */
  public Document<D> withExtra(String name, JsonValue value) {
    if (!Syntax.isForeign(name, true)) {
      throw new IllegalArgumentException(
          Violations.quote(name) + " has neither the form @name nor the form namespace:name");
    }
    return with(name, Objects.requireNonNull(value));
  }

  private Document<D> with(String name, JsonValue value) {
    return new Document<>(parts.with(name, value), hasSecrets);
  }

  private Document<D> with(Selection other) {
    return new Document<>(parts.with(other), hasSecrets);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Document && parts.equals(((Document<?>) other).parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (hasData()) {
      members.put("data", parts.primary.value);
    }
    if (parts.included != null) {
      members.put("included", parts.included);
    }
    members.putAll(parts.rest.asObject());
    if (hasSecrets && members.containsKey(Syntax.OPERATIONS)) {
      members.put(Syntax.OPERATIONS, operations());
    }
    if (hasSecrets && members.containsKey(Syntax.RESULTS)) {
      members.put(Syntax.RESULTS, results());
    }
    return "Document" + members;
  }
}
