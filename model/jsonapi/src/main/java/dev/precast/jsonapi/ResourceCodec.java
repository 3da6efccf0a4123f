package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Savable;
import dev.precast.jsonapi.internal.Declarations;
import dev.precast.jsonapi.internal.Envelope;
import dev.precast.jsonapi.internal.ResourceType;
import dev.precast.jsonapi.internal.Resources;
import java.io.IOException;
import java.io.NotSerializableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One model at run time: the codec of its bare resource object, and the source of its others. */
final class ResourceCodec<R extends Resource> extends DirectCodec<R>
    implements Resources.Codecs<R>, DocumentCodec.Item<R>, Savable {
  static final ResourceCodec<UntypedResource> UNTYPED = new ResourceCodec<>(new Untyped());

  final ResourceType<R> type;
  final Model model;

  private volatile @Nullable Reachable reachable;

  ResourceCodec(ResourceType<R> type) {
    Model.Builder declaration = new Model.Builder();
    type.declare(declaration);
    this.type = type;
    this.model = new Model(declaration);
  }

  boolean isUntyped() {
    return type instanceof Untyped;
  }

  boolean isParentOf(ResourceCodec<?> other) {
    return type.model().isAssignableFrom(other.type.model());
  }

  Reachable reachable() {
    Reachable known = reachable;
    if (known == null) {
      known = new Reachable(this);
      reachable = known;
    }
    return known;
  }

  /** Returns the reachable models that are this class or a subtype of it. */
  List<ResourceCodec<?>> reachable(Class<?> parent) {
    List<ResourceCodec<?>> codecs = new ArrayList<>();
    for (ResourceCodec<?> codec : reachable().byType.values()) {
      if (parent.isAssignableFrom(codec.type.model())) {
        codecs.add(codec);
      }
    }
    return codecs;
  }

  @Override
  public void checkOneVersionOfEach(Resource start) throws NotSerializableException {
    Resource repeat = Inclusion.findOtherVersion(start, this);
    if (repeat != null) {
      throw new NotSerializableException(
          "The resource leads to two different resources that are "
              + Violations.excerpt(repeat.identifier()));
    }
  }

  /** Returns the envelope of any resource. A user's own implementation needs a reachable model. */
  Parts partsOf(Resource resource) {
    Parts parts = Parts.of(resource);
    if (parts != null) {
      return parts;
    }
    ResourceIdentifier identifier = resource.identifier();
    ResourceCodec<?> codec = reachable().byType.get(identifier.type());
    if (codec == null || !codec.type.model().isInstance(resource)) {
      throw new IllegalArgumentException(
          Violations.excerpt(identifier)
              + " implements no model known here; copy it with its model's builder(from)");
    }
    return codec.copyOf(resource);
  }

  private Parts copyOf(Resource resource) {
    Parts parts = envelope();
    parts.setId(resource.id());
    parts.setLid(resource.lid());
    parts.setLinks(resource.links());
    parts.setMeta(resource.meta());
    List<Relationship<?>> relationships = type.relationships(type.model().cast(resource));
    for (int i = 0; i < relationships.size(); i++) {
      parts.setRelationship(i, relationships.get(i));
    }
    return parts;
  }

  @SuppressWarnings("unchecked") // An envelope names the codec of its own resource.
  void writeAttributes(Resource resource, Output out) throws IOException {
    type.writeAttributes((R) resource, out);
  }

  /** Returns the codec of the object {@code attributes} alone, for a resource with these parts. */
  JsonCodec<Resource> attributes(Parts parts) {
    return new DirectCodec<Resource>() {
      @Override
      protected Resource decode(Input in) throws IOException {
        return type.readAttributes(in, parts);
      }

      @Override
      protected void encode(Resource value, Output out) throws IOException {
        writeAttributes(value, out);
      }
    };
  }

  @SuppressWarnings("unchecked") // The reader passes what this codec's type made.
  void check(Resource resource) {
    type.check((R) resource);
  }

  @Override
  public R item(ResourceReader reader) throws IOException {
    return type.model().cast(reader.primary());
  }

  @Override
  protected R decode(Input in) throws IOException {
    ResourceReader reader = new ResourceReader(in, this);
    R resource = item(reader);
    reader.targets.resolve(Collections.singletonList(resource), Collections.emptyList());
    return resource;
  }

  @Override
  protected void encode(R value, Output out) throws IOException {
    new ResourceWriter(out, this, Selection.EVERYTHING).resource(value);
  }

  @Override
  public JsonCodec<Document<R>> one() {
    return DocumentCodec.one(this, this);
  }

  @Override
  public JsonCodec<Document<List<R>>> many() {
    return DocumentCodec.many(this, this);
  }

  @Override
  public Parts envelope() {
    Parts parts = new Parts(this, Objects.requireNonNull(model.type));
    if (!model.attributes.isEmpty()) {
      parts.attributes = Parts.Attributes.ALWAYS;
    } else if (model.keepsUnknown) {
      parts.attributes = Parts.Attributes.IF_ANY;
    }
    return parts;
  }

  @Override
  public Envelope envelope(R from) {
    Parts original = Parts.of(from);
    if (original == null || !original.codec.equals(this)) {
      return copyOf(from);
    }
    Parts parts = original.copy();
    if (parts.attributes == Parts.Attributes.NEVER) {
      parts.attributes = Parts.Attributes.IF_ANY;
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
      out.write(JsonValue.CODEC, JsonValue.object(value.attributes()));
    }
  }
}
