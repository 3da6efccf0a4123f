package dev.precast.processor.read;

import dev.precast.annotation.JsonMember;
import dev.precast.processor.host.KotlinFunction;
import dev.precast.processor.model.Access;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * A method, a record's component or a constructor's parameter that is a member.
 *
 * @param element where errors are shown
 * @param name that of the method, the component or the parameter
 * @param declarations where its annotations may stand, nearest first
 * @param argument set if it is a parameter of a class's constructor
 */
record Accessor(
    Element element,
    String name,
    Access access,
    TypeUse type,
    boolean isDefault,
    List<Element> declarations,
    Optional<Argument> argument) {

  /** A parameter's place in its constructor, and whether Kotlin has a default for it. */
  record Argument(int position, boolean hasDefault) {}

  /** Makes one that is called as a method of its own name. */
  Accessor(
      Element element, String name, TypeUse type, boolean isDefault, List<Element> declarations) {
    this(element, name, Access.method(name), type, isDefault, declarations, Optional.empty());
  }

  Optional<Mark> mark(Class<?> annotation) {
    return declarations.stream()
        .flatMap(place -> Mark.find(place, annotation).stream())
        .findFirst();
  }

  boolean has(Class<?> annotation) {
    return mark(annotation).isPresent();
  }

  /** Returns whether {@link JsonMember} gives it a name or an alias. */
  boolean hasGivenName() {
    return mark(JsonMember.class)
        .filter(mark -> mark.gives("value") || mark.gives("aliases"))
        .isPresent();
  }

  /** Returns whether it gives the name that is written. */
  boolean isNameGiven() {
    return mark(JsonMember.class).flatMap(mark -> mark.string("value")).isPresent();
  }

  boolean isComponent() {
    return argument.isPresent()
        || declarations.stream().anyMatch(place -> place.getKind() == ElementKind.RECORD_COMPONENT);
  }

  /** Returns how messages refer to it: with its model, if they are shown on that. */
  String label() {
    Element first = declarations.get(0);
    String own =
        argument.isPresent()
            ? name
            : first instanceof KotlinFunction ? Kotlin.label(first) : name + "()";
    return (element instanceof TypeElement ? element.getSimpleName() + "." : "") + own;
  }
}
