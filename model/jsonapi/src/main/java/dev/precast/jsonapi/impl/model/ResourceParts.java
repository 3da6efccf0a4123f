package dev.precast.jsonapi.impl.model;

import dev.precast.JsonValue;
import dev.precast.internal.Values;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.RecordResource;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.internal.Envelope;
import dev.precast.jsonapi.internal.ResourceBase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The envelope of a resource. A reader or a builder fills it, and then it never changes. */
public final class ResourceParts implements Envelope {
  /** When the object {@code attributes} is written, so that a resource goes back as it came. */
  public enum Attributes {
    ALWAYS,
    NEVER,
    IF_ANY
  }

  public final ResourceModel model;
  public final String type;
  public @Nullable String id;
  public @Nullable String lid;
  public @Nullable Links links;
  public Attributes attributes = Attributes.NEVER;

  /** Whether {@code relationships} is written even when it is empty. */
  public boolean hasRelationships;

  /** The model's relationships. The array is replaced and never changed, so it can be shared. */
  public RelationshipParts[] declared;

  public Map<String, RelationshipParts> undeclared = Collections.emptyMap();

  /** All other members, and those above where they were null or malformed. */
  public JsonValue rest = Trees.NONE;

  /** Set if the resource is untyped because it does not fit its model. */
  public @Nullable Misfit misfit;

  public ResourceParts(ResourceModel model, String type) {
    this.model = model;
    this.type = type;
    this.declared = model.absent;
  }

  /** Returns the envelope of a resource, or null if it is a user's own implementation. */
  public static @Nullable ResourceParts of(Resource resource) {
    if (resource instanceof ResourceBase) {
      return (ResourceParts) ((ResourceBase) resource).envelope;
    } else if (resource instanceof RecordResource) {
      return ofRecord((RecordResource) resource);
    }
    return resource instanceof UntypedResource
        ? Access.API.partsOf((UntypedResource) resource)
        : null;
  }

  /** Returns a new envelope with what a record or a class holds. */
  public static ResourceParts ofRecord(RecordResource resource) {
    ResourceModel model = ResourceModel.of(resource.resourceCodec());
    if (!model.isConstructed || !model.generated.model().isInstance(resource)) {
      throw new IllegalStateException("resourceCodec() must return the CODEC of its own type");
    }
    return model.copyOf(resource);
  }

  public ResourceParts copy() {
    ResourceParts copy = new ResourceParts(model, type);
    copy.id = id;
    copy.lid = lid;
    copy.links = links;
    copy.attributes = attributes;
    copy.hasRelationships = hasRelationships;
    copy.declared = declared;
    copy.undeclared = undeclared;
    copy.rest = rest;
    copy.misfit = misfit;
    return copy;
  }

  @Override
  public @Nullable String id() {
    return id;
  }

  @Override
  public @Nullable String lid() {
    return lid;
  }

  @Override
  public ResourceIdentifier identifier() {
    return Access.API.identifier(type, id, lid);
  }

  @Override
  public Links links() {
    return links == null ? Links.EMPTY : links;
  }

  @Override
  public Map<String, JsonValue> meta() {
    return Trees.of(rest.get("meta"));
  }

  @Override
  public <R extends Resource> ToOne<R> toOne(int index) {
    return Access.API.toOne(declared[index]);
  }

  @Override
  public <R extends Resource> ToMany<R> toMany(int index) {
    return Access.API.toMany(declared[index]);
  }

  public @Nullable RelationshipParts relationship(String name) {
    int index = model.indexOf(name);
    return index < 0 ? undeclared.get(name) : declared[index];
  }

  public List<RelationshipParts> relationships() {
    List<RelationshipParts> all = new ArrayList<>(Arrays.asList(declared));
    for (Map.Entry<String, RelationshipParts> member : undeclared.entrySet()) {
      if (!Syntax.isAtMember(member.getKey())) {
        all.add(member.getValue());
      }
    }
    return all;
  }

  @Override
  public void setId(@Nullable String id) {
    this.id = id;
    forget("id");
  }

  @Override
  public void setLid(@Nullable String lid) {
    this.lid = lid;
    forget("lid");
  }

  @Override
  public void setLinks(Links links) {
    this.links = Values.nonNull(links, "links").isEmpty() ? null : links;
    forget("links");
  }

  @Override
  public void setMeta(Map<String, JsonValue> meta) {
    rest = Trees.withMeta(rest, Values.nonNull(meta, "meta"));
  }

  @Override
  public void setRelationship(int index, Relationship<?> relationship) {
    DeclaredRelationship field = model.fields[index];
    Values.nonNull(relationship, field.name);
    declared = declared.clone();
    declared[index] = field.adopt(Access.API.partsOf(relationship));
    forget("relationships");
  }

  private void forget(String member) {
    if (rest.get(member) != null) {
      rest = Trees.without(rest, member);
    }
  }

  @Override
  public Envelope build() {
    String missing = missing();
    if (missing != null) {
      throw new IllegalStateException("A resource of the type " + type + " needs " + missing);
    }
    return copy();
  }

  /** Returns what the model requires and this envelope lacks, or null. */
  public @Nullable String missing() {
    String missing = model.requiresId && id == null ? "an id" : null;
    for (int index : model.requiredFields) {
      if (declared[index].rest == null) {
        String relationship = "the relationship \"" + declared[index].field.name + "\"";
        missing = missing == null ? relationship : missing + " and " + relationship;
      }
    }
    return missing;
  }

  /** Returns whether the resource has redacted attributes. */
  public boolean hasSecrets() {
    return misfit != null ? misfit.hasSecrets : !model.secrets.isEmpty();
  }

  private List<@Nullable Object> content() {
    return Arrays.asList(type, id, lid, links(), meta(), Arrays.asList(declared), undeclared);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof ResourceParts && content().equals(((ResourceParts) other).content()));
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("id=").append(id);
    append(text, "lid", lid);
    append(text, "links", links().isEmpty() ? null : links);
    append(text, "meta", meta().isEmpty() ? null : meta());
    for (RelationshipParts relationship : declared) {
      append(text, relationship.field.name, relationship);
    }
    for (Map.Entry<String, RelationshipParts> member : undeclared.entrySet()) {
      append(text, member.getKey(), member.getValue());
    }
    return text.toString();
  }

  private static void append(StringBuilder text, String name, @Nullable Object value) {
    if (value != null) {
      text.append(", ").append(name).append('=').append(value);
    }
  }
}
