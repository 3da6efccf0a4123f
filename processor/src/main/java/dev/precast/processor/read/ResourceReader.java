package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Tagging;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.ResourceDefinition;
import dev.precast.processor.model.ResourceDefinition.Concrete;
import dev.precast.processor.model.ResourceDefinition.Neighbour;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads a {@link JsonApiResource}, or a {@link JsonSubtypes} parent of them. */
final class ResourceReader {
  static final String RESOURCE = "dev.precast.jsonapi.Resource";

  static final String RECORD_RESOURCE = "dev.precast.jsonapi.RecordResource";

  private final Scope scope;
  private final TypeElement type;
  private final List<Neighbour> neighbours = new ArrayList<>();

  ResourceReader(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
  }

  /** Returns whether a type that has a codec is meant for JSON:API. */
  static boolean handles(TypeElement type) {
    return Mark.has(type, JsonApiResource.class) || extendsResource(type);
  }

  static boolean extendsResource(TypeElement type) {
    return inherits(type, RESOURCE);
  }

  /** Returns whether a type is one of the library's interfaces, which hold no values. */
  static boolean isLibrarys(TypeElement type) {
    return List.of(RESOURCE, RECORD_RESOURCE).contains(type.getQualifiedName().toString());
  }

  private static boolean inherits(TypeElement type, String name) {
    return new Ancestry(type)
        .types().stream().anyMatch(ancestor -> ancestor.getQualifiedName().contentEquals(name));
  }

  ResourceDefinition read() {
    Optional<String> fault = fault();
    Optional<Concrete> concrete = Optional.empty();
    if (fault.isPresent()) {
      scope.report.add(type, Problem.BAD_RESOURCE, type.getSimpleName(), fault.get());
    } else {
      if (Mark.has(type, JsonSubtypes.class)) {
        readSubtypes();
      }
      concrete = Mark.find(type, JsonApiResource.class).map(this::concrete);
    }
    return new ResourceDefinition(scope.declare(type), concrete, neighbours);
  }

  private Optional<String> fault() {
    boolean isConcrete = Mark.has(type, JsonApiResource.class);
    boolean isInterface = type.getKind() == ElementKind.INTERFACE;
    Optional<String> other = ModelReader.whatElse(type);
    if (other.isPresent() && (isConcrete || !Placement.isAbstractClass(type))) {
      return other.map(what -> "is " + what);
    } else if (isConcrete && !isInterface && !inherits(type, RECORD_RESOURCE)) {
      return Optional.of(
          "is " + Placement.describe(type) + " that does not implement RecordResource");
    } else if (isConcrete && isInterface && inherits(type, RECORD_RESOURCE)) {
      return Optional.of("is an interface that extends RecordResource");
    } else if (!extendsResource(type)) {
      return Optional.of("does not extend Resource");
    } else if (!type.getTypeParameters().isEmpty()) {
      return Optional.of("has type parameters");
    }
    for (Class<?> annotation : List.of(JsonModel.class, JsonTuple.class, JsonTag.class)) {
      if (Mark.has(type, annotation)) {
        return Optional.of("has @" + annotation.getSimpleName());
      }
    }
    Optional<Mark> fallback = Mark.find(type, JsonFallback.class);
    if (fallback.isPresent() && !(isConcrete && isInterface)) {
      return Optional.of(
          "has @JsonFallback, and only an interface with @JsonApiResource can keep an unknown type");
    }
    return fallback
        .filter(mark -> mark.flag("untagged"))
        .map(mark -> "is an untagged fallback, and every resource has a type");
  }

  private void readSubtypes() {
    Hierarchy hierarchy = HierarchyReader.read(scope, type);
    if (hierarchy.tagging() != Tagging.MEMBER || !hierarchy.discriminator().equals("type")) {
      scope.report.add(
          type, Problem.BAD_RESOURCE, type.getSimpleName(), "has a discriminator other than type");
    }
    List<Hierarchy.Subtype> fallbacks =
        hierarchy.subtypes().stream().filter(subtype -> subtype.tag().isFallback()).toList();
    if (fallbacks.size() > 1) {
      Hierarchy.Subtype second = fallbacks.get(1);
      scope.report.add(
          second.element(), Problem.DUPLICATE_FALLBACK, fallbacks.get(0).label(), second.label());
    }
    hierarchy.subtypes().stream()
        .filter(subtype -> subtype.shape() instanceof Shape.Nested)
        .forEach(subtype -> neighbours.add(new Neighbour(type, subtype.type())));
  }

  private Concrete concrete(Mark mark) {
    for (TypeElement parent : scope.compilation.subtypes.parentsOf(type)) {
      if (!extendsResource(parent)) {
        scope.report.add(
            type,
            Problem.BAD_SUBTYPE,
            type.getSimpleName(),
            parent.getSimpleName(),
            "is a JSON:API resource, and the parent is not. Make the parent extend Resource");
      }
    }
    ModelOptions options = new ModelOptions(type, JsonApiResource.class);
    FieldReader fields = new FieldReader(scope, type, options);
    Model model = ModelReader.read(scope, type, options, fields::isAttribute);
    fields.checkEnvelope();
    for (ResourceDefinition.Relationship relationship : fields.relationships) {
      ClassName target = relationship.target();
      if (!target.canonicalName().equals(RESOURCE)) {
        neighbours.add(new Neighbour(relationship.element(), target));
      }
    }
    // The envelope has the type, so the attributes have no tag.
    return new Concrete(
        mark.string("value").orElse(""),
        fields.requiresId,
        Mark.has(type, JsonFallback.class),
        model.withoutTag(),
        ResourceDefinition.Flattened.NOTHING,
        fields.relationships,
        fields.components);
  }
}
