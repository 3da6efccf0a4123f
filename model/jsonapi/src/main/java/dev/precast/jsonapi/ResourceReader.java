package dev.precast.jsonapi;

import static dev.precast.jsonapi.Envelopes.ATTRIBUTES;
import static dev.precast.jsonapi.Envelopes.END;
import static dev.precast.jsonapi.Envelopes.ID;
import static dev.precast.jsonapi.Envelopes.LID;
import static dev.precast.jsonapi.Envelopes.LINKS;
import static dev.precast.jsonapi.Envelopes.RELATIONSHIPS;
import static dev.precast.jsonapi.Envelopes.TYPE;
import static dev.precast.jsonapi.Envelopes.keep;
import static dev.precast.jsonapi.Envelopes.once;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the resource objects of one document. */
final class ResourceReader {
  private static final Names ONLY_TYPE = Names.of(TYPE);
  private static final Names MEMBERS = Names.of(TYPE, ID, ATTRIBUTES, LINKS, RELATIONSHIPS, LID);
  private static final int AT_TYPE = 0;
  private static final int AT_ID = 1;
  private static final int AT_ATTRIBUTES = 2;
  private static final int AT_LINKS = 3;
  private static final int AT_RELATIONSHIPS = 4;
  private static final int AT_LID = 5;

  private static final byte[] NO_ATTRIBUTES = {'{', '}'};

  final Targets targets = new Targets();

  private final Input in;
  private final ResourceCodec<?> root;
  private final Map<String, ResourceCodec<?>> models;
  private final RelationshipReader relationships;

  ResourceReader(Input in, ResourceCodec<?> root) {
    this.in = in;
    this.root = root;
    this.models = root.reachable();
    this.relationships = new RelationshipReader(in, targets);
  }

  ResourceIdentifier identifier() throws IOException {
    return relationships.target().identifier;
  }

  /** Reads a resource that must be of the root's model. */
  Resource primary() throws IOException {
    String type = type();
    ResourceCodec<?> codec = root.isUntyped() ? root : models.get(type);
    if (codec == null || !root.type.model().isAssignableFrom(codec.type.model())) {
      List<String> allowed = new ArrayList<>();
      for (ResourceCodec<?> subtype : root.reachable(root.type.model())) {
        allowed.add(subtype.model.type);
      }
      throw in.badTag(ONLY_TYPE, type, allowed.toArray(new String[0]));
    }
    return resource(new Parts(codec, type));
  }

  /** Reads a resource of any type. */
  Resource included() throws IOException {
    String type = type();
    ResourceCodec<?> codec = models.get(type);
    return resource(new Parts(codec == null ? ResourceCodec.UNTYPED : codec, type));
  }

  private String type() throws IOException {
    String type = in.lookAhead(ONLY_TYPE);
    if (type == null) {
      in.skipValue();
      String missing = in.quoteMissing(ONLY_TYPE, "type");
      throw in.error("Missing the member " + missing + ", which every resource must have");
    }
    return type;
  }

  private Resource resource(Parts parts) throws IOException {
    Object type = null;
    Object id = null;
    Object lid = null;
    Object links = null;
    Object attributes = null;
    Object related = null;
    Members<String, JsonValue> others = null;
    in.beginObject();
    for (int member; (member = next()) != END; ) {
      switch (member) {
        case AT_TYPE:
          type = once(in, type, Envelopes.symbol(in));
          break;
        case AT_ID:
          id = once(in, id, Envelopes.id(in));
          break;
        case AT_ATTRIBUTES:
          attributes = once(in, attributes, attributes(parts));
          break;
        case AT_LINKS:
          links = once(in, links, Envelopes.links(in));
          break;
        case AT_RELATIONSHIPS:
          related = related == null ? relationships(parts) : relationshipsAgain(parts, related);
          break;
        case AT_LID:
          lid = once(in, lid, Envelopes.symbol(in));
          break;
        default:
          others = Envelopes.other(in, others);
      }
    }
    parts.id = id instanceof String ? (String) id : null;
    parts.lid = lid instanceof String ? (String) lid : null;
    parts.links = links instanceof Links ? (Links) links : null;
    parts.hasRelationships = related == parts;
    others = keep(keep(keep(others, "id", id), "lid", lid), "attributes", attributes);
    parts.rest = Envelopes.rest(keep(keep(others, "relationships", related), "links", links));
    return finish(parts, attributes);
  }

  /** Servers differ in their order, and a name that does not come next costs one comparison. */
  private int next() throws IOException {
    if (in.at(TYPE)) {
      return AT_TYPE;
    } else if (in.at(ID)) {
      return AT_ID;
    } else if (in.at(ATTRIBUTES)) {
      return AT_ATTRIBUTES;
    } else if (in.at(LINKS)) {
      return AT_LINKS;
    }
    return in.at(RELATIONSHIPS) ? AT_RELATIONSHIPS : Envelopes.next(in, MEMBERS);
  }

  /** Returns the resource that the attributes make, or a tree where they make none. */
  private Object attributes(Parts parts) throws IOException {
    if (parts.codec.isUntyped()) {
      return Envelopes.map(in);
    }
    if (in.skipNull()) {
      return JsonValue.NULL;
    }
    if (in.peek() == '[' && !in.beginMap()) {
      return withoutAttributes(parts);
    }
    return parts.codec.type.readAttributes(in, parts);
  }

  private Resource withoutAttributes(Parts parts) {
    try {
      return parts.codec.attributes(parts).read(NO_ATTRIBUTES);
    } catch (JsonException e) {
      throw in.error(e.reason());
    }
  }

  /** Returns the parts, which now have the relationships, or else a malformed tree. */
  private Object relationships(Parts parts) throws IOException {
    if (in.peek() == '{') {
      relationships.relationships(parts);
      return parts;
    }
    JsonValue other = Envelopes.map(in);
    return other.equals(Trees.NONE) ? parts : other;
  }

  private Object relationshipsAgain(Parts parts, Object before) throws IOException {
    Parts first = parts.copy();
    Parts second = new Parts(parts.codec, parts.type);
    Object now = relationships(second);
    parts.declared = second.declared;
    parts.undeclared = second.undeclared;
    Object result = now == second ? parts : now;
    once(in, Arrays.asList(before, first), Arrays.asList(result, parts));
    return result;
  }

  private Resource finish(Parts parts, @Nullable Object attributes) {
    if (parts.codec.isUntyped()) {
      return new UntypedResource(parts);
    }
    Resource resource;
    if (attributes == null || attributes instanceof JsonValue) {
      resource = withoutAttributes(parts);
    } else {
      parts.attributes = Parts.Attributes.ALWAYS;
      resource = (Resource) attributes;
    }
    String missing = parts.missing();
    if (missing != null) {
      throw in.error("Missing " + missing + ", which the model requires");
    }
    parts.codec.check(resource);
    return resource;
  }
}
