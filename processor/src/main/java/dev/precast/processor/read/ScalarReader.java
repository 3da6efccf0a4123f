package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonScalar;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Reads how a {@link JsonScalar} is made from its value and gives it back. */
final class ScalarReader {
  private final Scope scope;
  private final TypeElement type;

  ScalarReader(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
  }

  /** Reads the type, given the way to the shape of a value that it may hold. */
  Shape read(Function<Accessor, Optional<Shape>> scalars) {
    if (!type.getTypeParameters().isEmpty()) {
      return broken("has type parameters");
    }
    Ancestry ancestry = new Ancestry(type, scope.compilation);
    Optional<ExecutableElement> getter =
        ancestry.types().stream()
            .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
            .filter(method -> isCallable(method, "value", 0, false))
            .reduce((parent, child) -> child);
    Optional<TypeUse> value =
        getter.map(method -> returned(method, ancestry.resolve(method.getReturnType())));
    Optional<ExecutableElement> factory = value.flatMap(this::factory);
    List<? extends RecordComponentElement> components = type.getRecordComponents();
    String accessor = "value";
    List<Element> places = new ArrayList<>(getter.stream().toList());
    if (factory.isPresent()) {
      if (returned(factory.get(), TypeUse.of(factory.get().getReturnType())).nullable()) {
        return broken("its of() may return null, where it should throw");
      }
      scope.use(factory.get());
      getter.ifPresent(scope::use);
    } else if (type.getKind() != ElementKind.RECORD) {
      return incomplete(
          value
              .map(use -> "has no visible static of(" + use + ") that returns it")
              .orElse("has no visible value()"));
    } else if (components.size() != 1) {
      return broken("has " + components.size() + " components");
    } else {
      accessor = components.get(0).getSimpleName().toString();
      RecordComponentElement component = components.get(0);
      places = new ArrayList<>(List.of(component.getAccessor()));
      value = Optional.of(returned(component.getAccessor(), TypeUse.of(component.asType())));
    }
    TypeUse inner = value.orElseThrow();
    // A component's annotations land on its field, and javac knows only the field's line.
    String name = accessor;
    places.addAll(
        0,
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> !components.isEmpty() && field.getSimpleName().contentEquals(name))
            .toList());
    Optional<Shape> shape =
        inner.nullable()
            ? Optional.empty()
            : scalars.apply(new Accessor(places.get(0), name, inner, false, places));
    if (shape.isEmpty()) {
      String nullable =
          Subtypes.isInUnion(type) ? "nullable, where it could be an Optional" : "nullable";
      return broken("its value is " + (inner.nullable() ? nullable : "of type " + inner));
    }
    return new Shape.Scalar(ClassName.get(type), shape.get(), accessor, factory.isPresent());
  }

  private TypeUse returned(ExecutableElement method, TypeUse type) {
    TypeUse restored = scope.compilation.recorded(Compilation.owner(method)).restore(method, type);
    return restored.withNullable(
        restored.nullable()
            || Mark.hasNullable(method)
            || Mark.hasNullable(method.getReturnType()));
  }

  private Optional<ExecutableElement> factory(TypeUse value) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> isCallable(method, "of", 1, true))
        // An overload may well take a class that is yet to be generated.
        .filter(method -> method.getParameters().get(0).asType().getKind() != TypeKind.ERROR)
        .filter(method -> TypeUse.of(method.getParameters().get(0).asType()).isSame(value))
        .filter(method -> scope.compilation.isSubclass(method.getReturnType(), type.asType()))
        .findFirst();
  }

  private boolean isCallable(
      ExecutableElement method, String name, int parameters, boolean isStatic) {
    return method.getSimpleName().contentEquals(name)
        && method.getParameters().size() == parameters
        && method.getModifiers().contains(Modifier.STATIC) == isStatic
        && (method.getModifiers().contains(Modifier.PUBLIC)
            || scope.compilation.isVisible(method, scope.home))
        && !scope.compilation.throwsChecked(method);
  }

  private Shape incomplete(String why) {
    if (!Lombok.mayComplete(scope.compilation, type)) {
      return broken(why);
    }
    scope.report.add(
        type,
        Problem.AWAITING_LOMBOK,
        type.getSimpleName(),
        "is a @JsonScalar but " + why,
        "value() and of(), as @Value(staticConstructor = \"of\") with @Accessors(fluent = true) does");
    return new Shape.Broken(ClassName.get(type));
  }

  private Shape broken(String why) {
    scope.report.add(type, Problem.BAD_SCALAR, type.getSimpleName(), why);
    return new Shape.Broken(ClassName.get(type));
  }
}
