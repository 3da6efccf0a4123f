package dev.precast.jsonapi.impl.model;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Relationship;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.internal.Declarations;
import dev.precast.jsonapi.internal.ResourceType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One model at run time: its generated code, and its declaration as tables. */
public final class ResourceModel {
  /** A codec that reads or writes by a model. */
  public interface Owner {
    ResourceModel model();
  }

  public static final ResourceModel UNTYPED = new ResourceModel(new Untyped());

  /** It is given only resources whose envelopes name this model. */
  public final ResourceType<Resource> generated;

  /** The value of {@code type}; null for the untyped model and for a parent of subtypes. */
  public final @Nullable String type;

  public final Set<String> attributes;
  public final Set<String> nullableAttributes;
  public final Set<String> patchAttributes;
  public final Set<String> flattenedAttributes;
  private final Map<String, String> attributeOfAlias;
  public final List<String> secrets;
  public final boolean requiresId;
  public final boolean keepsUnknown;
  public final boolean rejectsUnknown;
  public final boolean isFallback;

  /** Whether values are records or classes, which have no envelope of their own. */
  public final boolean isConstructed;

  /** Whether only the written names of the relationships matter in reading. */
  public final boolean skipsOtherNames;

  // These three have an element for each relationship.
  public final DeclaredRelationship[] fields;
  public final Name[] fieldNames;
  public final RelationshipParts[] absent;

  public final int[] requiredFields;

  /** The relationships' names and aliases, and for each the position of its field. */
  public final Names spellings;

  public final int[] fieldOfSpelling;

  private volatile @Nullable ReachableModels reachable;

  @SuppressWarnings("unchecked") // As the field says.
  public ResourceModel(ResourceType<?> generated) {
    ModelDeclarations declared = new ModelDeclarations(this);
    generated.declare(declared);
    this.generated = (ResourceType<Resource>) generated;
    type = declared.type;
    attributes = declared.attributes;
    nullableAttributes = declared.nullableAttributes;
    patchAttributes = declared.patchAttributes;
    flattenedAttributes = declared.flattenedAttributes;
    attributeOfAlias = declared.attributeOfAlias;
    secrets = declared.secrets;
    isFallback = declared.isFallback;
    isConstructed = declared.isConstructed;
    requiresId = declared.requiresId;
    keepsUnknown = declared.keepsUnknown;
    rejectsUnknown = declared.rejectsUnknown;
    fields = declared.fields.toArray(new DeclaredRelationship[0]);
    fieldNames = DeclaredRelationship.names(fields);
    absent = new RelationshipParts[fields.length];
    for (int i = 0; i < fields.length; i++) {
      absent[i] = fields[i].create(null, null, null);
    }
    requiredFields = toArray(declared.requiredFields);
    spellings = Names.of(declared.spellings.toArray(new Name[0]));
    fieldOfSpelling = toArray(declared.fieldOfSpelling);
    skipsOtherNames = !keepsUnknown && !rejectsUnknown && fieldOfSpelling.length == fields.length;
  }

  /** Returns the model that one of this module's codecs reads by, whatever its options. */
  public static ResourceModel of(JsonCodec<?> codec) {
    JsonCodec<?> plain = codec.with(JsonOptions.DEFAULT);
    if (!(plain instanceof Owner)) {
      throw new IllegalArgumentException("Expected a generated codec of a JSON:API resource");
    }
    return ((Owner) plain).model();
  }

  private static int[] toArray(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }

  /** Returns the position of the relationship that is written with this name, or -1. */
  public int indexOf(String relationship) {
    int spelling = spellings.find(relationship);
    int index = spelling < 0 ? -1 : fieldOfSpelling[spelling];
    return index >= 0 && fields[index].name.equals(relationship) ? index : -1;
  }

  /** Returns the name that an attribute is written with, given that or an alias. */
  public String attributeName(String spelling) {
    String name = attributeOfAlias.get(spelling);
    return name == null ? spelling : name;
  }

  /** Does the same for a relationship. */
  public String relationshipName(String spelling) {
    int found = spellings.find(spelling);
    return found < 0 ? spelling : fields[fieldOfSpelling[found]].name;
  }

  /** Returns whether a resource of this model can have an attribute or a relationship. */
  public boolean mayHave(String field) {
    return keepsUnknown || attributes.contains(field) || indexOf(field) >= 0;
  }

  public boolean isUntyped() {
    return this == UNTYPED;
  }

  /** Returns whether the values of this model are also of that class. */
  public boolean isA(Class<?> parent) {
    return parent.isAssignableFrom(generated.model());
  }

  public ReachableModels reachable() {
    ReachableModels known = reachable;
    if (known == null) {
      known = new ReachableModels(this);
      reachable = known;
    }
    return known;
  }

  /** Returns the envelope of a new resource. */
  public ResourceParts newParts() {
    ResourceParts parts = new ResourceParts(this, Objects.requireNonNull(type));
    if (!attributes.isEmpty()) {
      parts.attributes = ResourceParts.Attributes.ALWAYS;
    } else if (keepsUnknown) {
      parts.attributes = ResourceParts.Attributes.IF_ANY;
    }
    return parts;
  }

  /** Returns a new envelope with what any implementation of this model has. */
  public ResourceParts copyOf(Resource resource) {
    ResourceParts parts = newParts();
    generated.copyEnvelope(resource, parts);
    List<Relationship<?>> relationships = generated.relationships(resource);
    for (int i = 0; i < relationships.size(); i++) {
      parts.setRelationship(i, relationships.get(i));
    }
    return parts;
  }

  /** The model of any resource, whose attributes stay among the other members of its envelope. */
  private static final class Untyped extends ResourceType<UntypedResource> {
    Untyped() {
      super(UntypedResource.class);
    }

    @Override
    public void declare(Declarations declarations) {
      declarations.keepUnknown();
    }

    @Override
    public void writeAttributes(UntypedResource value, Output out) throws IOException {
      JsonValue attributes = Access.API.partsOf(value).rest.get("attributes");
      out.write(JsonValue.CODEC, JsonValue.object(Trees.of(attributes)));
    }
  }
}
