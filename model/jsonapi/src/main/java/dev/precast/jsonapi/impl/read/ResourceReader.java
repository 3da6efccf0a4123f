package dev.precast.jsonapi.impl.read;

import static dev.precast.jsonapi.impl.MemberNames.ATTRIBUTES;
import static dev.precast.jsonapi.impl.MemberNames.ID;
import static dev.precast.jsonapi.impl.MemberNames.LID;
import static dev.precast.jsonapi.impl.MemberNames.LINKS;
import static dev.precast.jsonapi.impl.MemberNames.RELATIONSHIPS;
import static dev.precast.jsonapi.impl.MemberNames.TYPE;
import static dev.precast.jsonapi.impl.read.StandardMembers.keep;
import static dev.precast.jsonapi.impl.read.StandardMembers.once;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Names;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.internal.ResourceType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the resource objects of one document, one at a time and each in one pass. Only what comes
 * before {@code type} and cannot be read without it is passed over, and visited again.
 */
public final class ResourceReader {
  private static final Names MEMBERS = Names.of(TYPE, ID, ATTRIBUTES, RELATIONSHIPS, LINKS, LID);
  private static final int AT_TYPE = 0;
  private static final int AT_ID = 1;
  private static final int AT_ATTRIBUTES = 2;
  private static final int AT_RELATIONSHIPS = 3;
  private static final int AT_LINKS = 4;
  private static final int AT_LID = 5;

  private static final byte[] NO_ATTRIBUTES = {'{', '}'};

  final TargetResolver targets;

  private final Input in;
  private final ResourceModel root;
  private final ReachableModels models;
  private final RelationshipReader relationships;
  private final EarlyRelationships early;

  /** Where the values that wait for the type start; for {@code relationships}, inverted. */
  private long[] waiting = new long[2];

  private int waitingCount;

  /** The resource or the draft that the attributes made, or a tree where they made none. */
  private @Nullable Object attributes;

  /** The drafts of a resource that repeats its attributes, which can be compared only when made. */
  private final List<Object> earlierDrafts = new ArrayList<>();

  /** The parts, once they have the relationships, or else a malformed tree. */
  private @Nullable Object related;

  public ResourceReader(Input in, ResourceModel root) {
    this(in, root, new TargetResolver());
  }

  ResourceReader(Input in, ResourceModel root, TargetResolver targets) {
    this.in = in;
    this.root = root;
    this.targets = targets;
    this.models = root.reachable();
    this.relationships = new RelationshipReader(in, targets);
    this.early = new EarlyRelationships(in, models, relationships);
    if (models.secrets.length > 0) {
      in.redact(models.secrets);
    }
  }

  public ResourceIdentifier identifier() throws IOException {
    return relationships.target(DeclaredRelationship.ANY).identifier;
  }

  /** Reads a resource that must be of the root's model. */
  public Resource primary() throws IOException {
    return resource(root.generated.model());
  }

  /** Reads such a resource where it stands outside a document. */
  public Resource alone() throws IOException {
    Resource resource = primary();
    targets.resolve(Collections.singletonList(resource), Collections.emptyList());
    return resource;
  }

  /** Reads a resource of any type. */
  Resource included() throws IOException {
    return resource(Resource.class);
  }

  /** Reads a resource that must be of a class. */
  Resource resource(Class<?> expected) throws IOException {
    ResourceParts parts = null;
    Object id = null;
    Object lid = null;
    Object links = null;
    Members<String, JsonValue> others = null;
    attributes = null;
    related = null;
    in.beginObject();
    members:
    for (int member = Input.START; ; ) {
      member = in.nextMember(MEMBERS, member);
      switch (member) {
        case AT_TYPE:
          parts = type(parts, expected);
          break;
        case AT_ID:
          id = once(in, id, StandardMembers.id(in));
          break;
        case AT_ATTRIBUTES:
          if (parts == null) {
            postpone(in.hold());
            in.skipValue();
          } else {
            attributes(parts);
          }
          break;
        case AT_LINKS:
          links = once(in, links, StandardMembers.links(in));
          break;
        case AT_RELATIONSHIPS:
          if (parts == null) {
            postpone(~in.hold());
            early.read();
          } else {
            relationships(parts);
          }
          break;
        case AT_LID:
          lid = once(in, lid, StandardMembers.symbol(in));
          break;
        case Input.END:
          break members;
        default:
          others = StandardMembers.other(in, others);
      }
    }
    if (parts == null) {
      String missing = in.quoteMissing(MEMBERS, "type");
      throw in.error("Missing the member " + missing + ", which every resource must have");
    }
    parts.id = id instanceof String ? (String) id : null;
    parts.lid = lid instanceof String ? (String) lid : null;
    parts.links = links instanceof Links ? (Links) links : null;
    parts.hasRelationships = related == parts;
    others = keep(keep(keep(others, "id", id), "lid", lid), "attributes", attributes);
    parts.rest = StandardMembers.rest(keep(keep(others, "relationships", related), "links", links));
    return finish(parts);
  }

  private ResourceParts type(@Nullable ResourceParts before, Class<?> expected) throws IOException {
    String type = in.nextSymbol();
    if (before != null) {
      if (once(in, before.type, type).equals(before.type)) {
        return before;
      }
      if (attributes != null || related != null) {
        throw in.error("The type cannot change once attributes or relationships have been read");
      }
    }
    ResourceModel model = models.modelFor(type, expected);
    if (model == null) {
      throw in.invalid(models.describeTypes(expected), type, Refusals.conflict());
    }
    ResourceParts parts = new ResourceParts(model, type);
    for (int i = 0; i < waitingCount; i++) {
      resume(waiting[i], parts);
    }
    waitingCount = 0;
    early.clear();
    return parts;
  }

  private void postpone(long place) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
    }
    waiting[waitingCount++] = place;
  }

  private void resume(long place, ResourceParts parts) throws IOException {
    if (place >= 0) {
      long here = in.seek(place, ATTRIBUTES);
      attributes(parts);
      in.seek(here, TYPE);
    } else if (early.moveTo(parts)) {
      related = parts;
    } else {
      long here = in.seek(~place, RELATIONSHIPS);
      relationships(parts);
      in.seek(here, TYPE);
    }
    in.release();
  }

  private void attributes(ResourceParts parts) throws IOException {
    Object value;
    if (parts.model.isUntyped()) {
      value = StandardMembers.map(in);
    } else if (in.skipNull()) {
      value = JsonValue.NULL;
    } else if (in.peek() == '[' && !in.beginMap()) {
      value = withoutAttributes(parts);
    } else {
      value = readAttributes(in, parts);
    }
    if (parts.model.isConstructed && isMade(attributes) && isMade(value)) {
      earlierDrafts.add(attributes);
      attributes = value;
    } else {
      attributes = once(in, attributes, value);
    }
  }

  private static boolean isMade(@Nullable Object attributes) {
    return attributes != null && !(attributes instanceof JsonValue);
  }

  private static Object readAttributes(Input in, ResourceParts parts) throws IOException {
    ResourceType<Resource> generated = parts.model.generated;
    return parts.model.isConstructed
        ? generated.readDraft(in)
        : generated.readAttributes(in, parts);
  }

  private Object withoutAttributes(ResourceParts parts) {
    try {
      return new ReadingCodec<Object>(empty -> readAttributes(empty, parts)).read(NO_ATTRIBUTES);
    } catch (JsonException e) {
      throw in.error(e.reason());
    }
  }

  private void relationships(ResourceParts parts) throws IOException {
    Object before = related;
    ResourceParts first = before == null ? null : parts.copy();
    if (in.peek() == '{') {
      relationships.relationships(parts);
      related = parts;
    } else {
      JsonValue other = StandardMembers.map(in);
      parts.declared = parts.model.absent;
      parts.undeclared = Collections.emptyMap();
      related = other.equals(Trees.NONE) ? parts : other;
    }
    if (first != null) {
      once(in, Arrays.asList(before, first), Arrays.asList(related, parts));
    }
  }

  private Resource finish(ResourceParts parts) {
    if (parts.model.isUntyped()) {
      return Access.API.untyped(parts);
    }
    Object made = attributes;
    if (made != null && isMade(made)) {
      parts.attributes = ResourceParts.Attributes.ALWAYS;
    } else {
      made = withoutAttributes(parts);
    }
    String missing = parts.missing();
    if (missing != null) {
      throw in.error("Missing " + missing + ", which the model requires");
    }
    Resource resource = parts.model.isConstructed ? construct(made, parts) : (Resource) made;
    parts.model.generated.check(resource);
    return resource;
  }

  private Resource construct(Object draft, ResourceParts parts) {
    Resource resource = parts.model.generated.construct(draft, parts);
    for (Object earlier : earlierDrafts) {
      if (!in.options().lastMemberWins()
          && !parts.model.generated.construct(earlier, parts).equals(resource)) {
        throw in.error("The member \"attributes\" is repeated with another value");
      }
    }
    earlierDrafts.clear();
    return resource;
  }
}
