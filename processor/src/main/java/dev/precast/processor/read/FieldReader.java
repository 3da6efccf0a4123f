package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonUsing;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.ResourceDefinition.Component;
import dev.precast.processor.model.ResourceDefinition.Relationship;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Sorts a resource's accessors into those of the envelope, relationships and attributes. */
final class FieldReader {
  static final String TO_ONE = "dev.precast.jsonapi.ToOne";
  static final String TO_MANY = "dev.precast.jsonapi.ToMany";

  private static final TypeName META =
      ParameterizedTypeName.get(
          ClassName.get(Map.class),
          ClassName.get(String.class),
          ClassName.get("dev.precast", "JsonValue"));

  final List<Relationship> relationships = new ArrayList<>();
  final List<Component> components = new ArrayList<>();
  boolean requiresId;

  private final Scope scope;
  private final TypeElement resource;
  private final ModelOptions options;

  /** The accessors of Resource that are yet to be met. */
  private final Set<String> envelope =
      new TreeSet<>(Set.of("id", "lid", "identifier", "links", "meta"));

  /** The place among a constructor's arguments of the latest accessor that has one. */
  private int position = -1;

  FieldReader(Scope scope, TypeElement resource, ModelOptions options) {
    this.scope = scope;
    this.resource = resource;
    this.options = options;
  }

  /** Takes note of an accessor that is no attribute, or returns true. */
  boolean isAttribute(Accessor accessor) {
    TypeUse type = accessor.type();
    position += accessor.isComponent() ? 1 : 0;
    if (envelope.remove(accessor.name())) {
      if (accessor.isComponent()) {
        readComponent(accessor);
      } else {
        readEnvelope(accessor);
      }
    } else if (type.is(TO_ONE) || type.is(TO_MANY)) {
      readRelationship(accessor);
    } else if (!accessor.has(JsonUsing.class) && holdsResource(type)) {
      report(accessor, Problem.MISPLACED_RELATIONSHIP, type);
    } else if (accessor.has(JsonShorthand.class)) {
      report(accessor, Problem.CONFLICTING_ANNOTATIONS, "@JsonShorthand", "@JsonApiResource");
    } else {
      return true;
    }
    return false;
  }

  /** Reports what is wrong with the envelope, once all the accessors have been met. */
  void checkEnvelope() {
    if (resource.getKind() == ElementKind.INTERFACE) {
      checkNoBodies();
    } else if (envelope.contains("id")) {
      scope.report.add(resource, Problem.ENVELOPE_COMPONENT, resource.getSimpleName(), "has no id");
    }
  }

  /** Reports accessors of Resource that were given a body, which would never run. */
  private void checkNoBodies() {
    for (String name : envelope) {
      Element place =
          ElementFilter.methodsIn(resource.getEnclosedElements()).stream()
              .filter(method -> method.getSimpleName().contentEquals(name))
              .<Element>map(method -> method)
              .findFirst()
              .orElse(resource);
      scope.report.add(place, Problem.ENVELOPE_ACCESSOR, name + "()");
    }
  }

  private void readEnvelope(Accessor accessor) {
    boolean isId = accessor.name().equals("id");
    // Without @Override it may well be meant as an attribute.
    boolean isRedeclared =
        resource.equals(accessor.element().getEnclosingElement())
            && !(isId && Mark.has(accessor.element(), Override.class));
    if (isRedeclared
        || accessor.isDefault()
        || Placement.ON_MEMBERS.stream().anyMatch(accessor::has)) {
      report(accessor, Problem.ENVELOPE_ACCESSOR);
    }
    requiresId |= isId && !accessor.type().nullable();
  }

  private void readComponent(Accessor accessor) {
    TypeUse type = accessor.type();
    boolean fits =
        switch (accessor.name()) {
          case "id" -> type.is("java.lang.String");
          case "lid" -> type.is("java.lang.String") && type.nullable();
          case "links" -> type.is("dev.precast.jsonapi.Links") && !type.nullable();
          case "meta" -> type.name().equals(META) && type.nullablePaths().isEmpty();
          default -> false;
        };
    if (!fits) {
      report(
          accessor,
          Problem.ENVELOPE_COMPONENT,
          "has the type " + type + (type.nullable() ? " and may be null" : ""));
    } else if (Placement.ON_MEMBERS.stream().anyMatch(accessor::has)) {
      report(accessor, Problem.ENVELOPE_COMPONENT, "has an annotation that is for attributes");
    }
    requiresId |= accessor.name().equals("id") && !type.nullable();
    components.add(new Component(accessor.name(), accessor.access(), type.name(), position));
  }

  private void readRelationship(Accessor accessor) {
    TypeUse type = accessor.type();
    for (Class<?> annotation : Placement.ON_MEMBERS) {
      if (annotation != JsonMember.class && accessor.has(annotation)) {
        conflict(accessor, annotation.getSimpleName());
      }
    }
    if (accessor.isDefault()) {
      conflict(accessor, "JsonDefault");
    }
    if (!type.nullablePaths().isEmpty()) {
      report(accessor, Problem.BAD_NULLABLE, type, "a relationship says itself what it lacks", "");
    }
    if (type.isRaw()) {
      report(accessor, Problem.NOT_A_RESOURCE, "no type");
      return;
    }
    TypeUse target = type.part(0);
    boolean isAny = target.is(ResourceReader.RESOURCE);
    if (!isAny && !(isResource(target) && Compilation.hasCodec(target.element()))) {
      report(accessor, Problem.NOT_A_RESOURCE, target);
      return;
    }
    scope.mention(type, accessor.element());
    if (!isAny) {
      scope.requireCodec(target.element(), accessor.element(), accessor.label());
    }
    String name = accessor.isComponent() ? accessor.name() : options.memberName(accessor);
    Optional<Mark> member = accessor.mark(JsonMember.class);
    List<String> names = JsonNames.of(name, options.naming(), member);
    boolean isRequired = member.filter(mark -> mark.flag("required")).isPresent();
    ForeignAnnotations.checkRelationship(scope, accessor, names, isRequired);
    relationships.add(
        new Relationship(
            accessor.element(),
            accessor.label(),
            accessor.access(),
            name,
            names,
            accessor.isNameGiven(),
            type.name(),
            ClassName.get(target.element()),
            type.is(TO_MANY),
            isRequired,
            position));
  }

  private static boolean holdsResource(TypeUse type) {
    return type.is(TO_ONE)
        || type.is(TO_MANY)
        || isResource(type)
        || type.parts().stream().anyMatch(FieldReader::holdsResource);
  }

  private static boolean isResource(TypeUse type) {
    return type.isDeclared() && ResourceReader.extendsResource(type.element());
  }

  private void conflict(Accessor accessor, String annotation) {
    report(accessor, Problem.CONFLICTING_ANNOTATIONS, "@" + annotation, "being a relationship");
  }

  /** Reports a problem whose message starts with the accessor. */
  private void report(Accessor accessor, Problem problem, Object... rest) {
    List<Object> arguments = new ArrayList<>(List.of(accessor.label()));
    arguments.addAll(List.of(rest));
    scope.report.add(accessor.element(), problem, arguments.toArray());
  }
}
