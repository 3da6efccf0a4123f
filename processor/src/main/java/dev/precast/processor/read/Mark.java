package dev.precast.processor.read;

import java.util.List;
import java.util.Optional;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** One use of an annotation. It is read as a mirror, so that no class it names is ever loaded. */
record Mark(AnnotationMirror mirror) {
  static Optional<Mark> find(AnnotatedConstruct place, Class<?> annotation) {
    return place.getAnnotationMirrors().stream()
        .map(Mark::new)
        .filter(mark -> mark.type().getQualifiedName().contentEquals(annotation.getCanonicalName()))
        .findFirst();
  }

  static boolean has(AnnotatedConstruct place, Class<?> annotation) {
    return find(place, annotation).isPresent();
  }

  /** Returns whether the place has an annotation named Nullable, from whichever library. */
  static boolean hasNullable(AnnotatedConstruct place) {
    return place.getAnnotationMirrors().stream()
        .anyMatch(mirror -> new Mark(mirror).type().getSimpleName().contentEquals("Nullable"));
  }

  TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  /** Returns an argument if it is written out. */
  Optional<Object> given(String name) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .findFirst()
        .map(entry -> entry.getValue().getValue());
  }

  Optional<String> string(String name) {
    return given(name).map(Mark::resolved).map(Object::toString);
  }

  boolean flag(String name) {
    return given(name).filter(Boolean.TRUE::equals).isPresent();
  }

  <E extends Enum<E>> E constant(String name, E otherwise) {
    return given(name)
        .map(Mark::resolved)
        .map(value -> ((VariableElement) value).getSimpleName().toString())
        .map(value -> Enum.valueOf(otherwise.getDeclaringClass(), value))
        .orElse(otherwise);
  }

  List<String> strings(String name) {
    return values(name).stream().map(Object::toString).toList();
  }

  /** Returns an array's elements, or a lone argument. */
  List<Object> values(String name) {
    Object value = given(name).orElse(List.of());
    return value instanceof List<?> list
        ? list.stream().map(item -> resolved(((AnnotationValue) item).getValue())).toList()
        : List.of(resolved(value));
  }

  /** Returns the arguments in a form to compare. */
  String arguments() {
    return mirror.getElementValues().entrySet().stream()
        .map(entry -> entry.getKey().getSimpleName() + "=" + entry.getValue())
        .sorted()
        .toList()
        .toString();
  }

  private static Object resolved(Object value) {
    // This is how javac and ECJ give a class or a constant that they cannot find.
    if ("<error>".equals(value)
        || (value instanceof DeclaredType type && type.getKind() == TypeKind.ERROR)) {
      throw new Unresolved("an annotation's argument");
    }
    return value;
  }
}
