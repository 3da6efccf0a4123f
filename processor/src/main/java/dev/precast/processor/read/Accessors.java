package dev.precast.processor.read;

import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonOptional;
import dev.precast.processor.diagnostic.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Finds a model's members and checks among all that it declares and inherits. */
final class Accessors {
  private static final Set<String> OF_OBJECT =
      Set.of("toString[]", "hashCode[]", "equals[java.lang.Object]");

  private final Scope scope;
  private final TypeElement model;
  private final Ancestry ancestry;
  private final Map<Element, Recorded> recorded = new HashMap<>();

  /** The declarations of each signature, nearest first. Parents' signatures come first. */
  private final Map<String, List<ExecutableElement>> methods = new LinkedHashMap<>();

  Accessors(Scope scope, TypeElement model) {
    this.scope = scope;
    this.model = model;
    this.ancestry = new Ancestry(model);
    for (TypeElement type : ancestry.types()) {
      if (ancestry.as(type).isRaw()) {
        scope.report.add(model, Problem.RAW_TYPE, model.getSimpleName(), type.getQualifiedName());
      }
      List<ExecutableElement> own =
          new ArrayList<>(ElementFilter.methodsIn(type.getEnclosedElements()));
      own.sort(Comparator.comparingInt(method -> recorded(type).position(name(method))));
      own.forEach(this::add);
    }
  }

  private Recorded recorded(Element type) {
    return recorded.computeIfAbsent(type, t -> new Recorded(scope.compilation, (TypeElement) t));
  }

  private void add(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    if (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)) {
      return;
    }
    String signature = name(method) + method.getParameters().stream().map(this::erased).toList();
    List<ExecutableElement> declarations = methods.getOrDefault(signature, new ArrayList<>());
    if (declarations.stream().anyMatch(earlier -> overrides(method, earlier))) {
      // A member that is declared again takes its new place.
      methods.remove(signature);
      declarations.add(0, method);
    } else {
      declarations.add(method);
    }
    if (!OF_OBJECT.contains(signature)) {
      methods.put(signature, declarations);
    }
  }

  private String erased(VariableElement parameter) {
    try {
      return erased(ancestry.resolve(parameter.asType()));
    } catch (Unresolved e) {
      // A helper method may well take the builder that is yet to be generated.
      return parameter.asType().toString();
    }
  }

  private String erased(TypeUse type) {
    if (type.kind() == TypeKind.ARRAY) {
      return erased(type.part(0)) + "[]";
    }
    return new TypeUse(scope.compilation.types.erasure(type.mirror()), List.of(), false)
        .name()
        .toString();
  }

  private boolean overrides(ExecutableElement later, ExecutableElement earlier) {
    Element owner = Compilation.owner(later);
    Element otherOwner = Compilation.owner(earlier);
    return !owner.equals(otherOwner)
        && scope.compilation.isSubclass(owner.asType(), otherOwner.asType());
  }

  /** Returns the declarations that no other overrides. */
  private List<ExecutableElement> nearest(List<ExecutableElement> declarations) {
    return declarations.stream()
        .filter(method -> declarations.stream().noneMatch(later -> overrides(later, method)))
        .toList();
  }

  List<String> checks() {
    return methods.values().stream()
        .filter(all -> all.stream().anyMatch(method -> Mark.has(method, JsonCheck.class)))
        .map(all -> nearest(all).get(0))
        .filter(method -> Placement.checkFault(scope.compilation, method).isEmpty())
        .map(
            method -> {
              scope.use(method);
              return name(method);
            })
        .toList();
  }

  List<Accessor> members() {
    if (model.getKind() == ElementKind.RECORD) {
      return model.getRecordComponents().stream().map(this::component).toList();
    }
    return methods.values().stream().flatMap(all -> accessor(all).stream()).toList();
  }

  private Accessor component(RecordComponentElement component) {
    String name = name(component);
    // A component's annotations land on its field, and javac knows only the field's line.
    List<Element> places = new ArrayList<>();
    ElementFilter.fieldsIn(model.getEnclosedElements()).stream()
        .filter(field -> name(field).equals(name))
        .forEach(places::add);
    places.add(component);
    places.addAll(methods.getOrDefault(name + "[]", List.of()));
    places.forEach(scope::use);
    Element field = places.get(0);
    TypeUse type = recorded(model).restore(name, TypeUse.of(field.asType()));
    boolean nullable =
        places.stream()
            .filter(place -> model.equals(Compilation.owner(place)))
            .anyMatch(Accessors::isDeclaredNullable);
    return new Accessor(field, name, withNullness(type, nullable), false, places);
  }

  private Optional<Accessor> accessor(List<ExecutableElement> declarations) {
    List<ExecutableElement> nearest = nearest(declarations);
    ExecutableElement method = nearest.get(0);
    boolean hasBody = nearest.stream().anyMatch(m -> !m.getModifiers().contains(Modifier.ABSTRACT));
    if (hasBody && declarations.stream().noneMatch(m -> Mark.has(m, JsonDefault.class))) {
      return Optional.empty();
    }
    Optional<String> fault = Placement.accessorFault(scope.compilation, method);
    if (fault.isPresent()) {
      if (!hasBody) {
        scope.report.add(method, Problem.NOT_AN_ACCESSOR, name(method) + "()", fault.get());
      }
      return Optional.empty();
    }
    declarations.forEach(scope::use);
    checkAgreement(nearest);
    List<TypeUse> types = nearest.stream().map(this::returnType).toList();
    TypeUse type = types.stream().reduce((a, b) -> isWithin(a, b) ? a : b).orElseThrow();
    // Null is allowed only if every parent allows it.
    type = type.withNullable(types.stream().allMatch(TypeUse::nullable));
    List<Element> places = new ArrayList<>(nearest);
    places.addAll(declarations);
    return Optional.of(new Accessor(method, name(method), type, hasBody, places));
  }

  private TypeUse returnType(ExecutableElement method) {
    TypeUse type = ancestry.resolve(method.getReturnType());
    type = recorded(Compilation.owner(method)).restore(name(method), type);
    return withNullness(type, isDeclaredNullable(method));
  }

  private static boolean isDeclaredNullable(Element place) {
    return Mark.hasNullable(place) || Mark.has(place, JsonOptional.class);
  }

  private static TypeUse withNullness(TypeUse type, boolean declared) {
    // To the letter "@Nullable byte[]" is about the bytes, but it can only be meant of the array.
    TypeUse leaf = type;
    while (leaf.kind() == TypeKind.ARRAY) {
      leaf = leaf.part(0);
    }
    return type.withNullable(
        declared || type.nullable() || (leaf.kind().isPrimitive() && leaf.nullable()));
  }

  /** Returns whether the first of two inherited return types can serve as the second. */
  private boolean isWithin(TypeUse type, TypeUse other) {
    if (!scope.compilation.isSubclass(type.mirror(), other.mirror())) {
      return false;
    }
    if (!scope.compilation.isSubclass(other.mirror(), type.mirror()) || other.parts().isEmpty()) {
      return true;
    }
    for (int i = 0; i < other.parts().size(); i++) {
      if (type.isRaw()) {
        return false;
      }
      boolean open = other.parts().get(i).kind() == TypeKind.WILDCARD;
      boolean fits =
          open
              ? other.part(i).kind() == TypeKind.WILDCARD
                  || (type.part(i).kind() != TypeKind.WILDCARD
                      && isWithin(type.part(i), other.part(i)))
              : type.parts().get(i).isSame(other.parts().get(i));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private void checkAgreement(List<ExecutableElement> nearest) {
    for (Class<?> annotation : Placement.ON_MEMBERS) {
      List<ExecutableElement> marked =
          nearest.stream().filter(m -> Mark.has(m, annotation)).toList();
      for (ExecutableElement other : marked) {
        ExecutableElement first = marked.get(0);
        if (!Mark.find(first, annotation)
            .map(Mark::arguments)
            .equals(Mark.find(other, annotation).map(Mark::arguments))) {
          scope.report.add(
              model,
              Problem.CONFLICTING_INHERITANCE,
              name(first) + "()",
              name(Compilation.owner(first)),
              name(Compilation.owner(other)),
              annotation.getSimpleName());
        }
      }
    }
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
