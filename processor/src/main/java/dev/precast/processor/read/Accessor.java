package dev.precast.processor.read;

import dev.precast.processor.model.Member;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/**
 * A method or record component that is a member.
 *
 * @param element where errors are shown
 * @param declarations where its annotations may stand, nearest first
 */
record Accessor(
    Element element, String name, TypeUse type, boolean isDefault, List<Element> declarations) {

  Optional<Mark> mark(Class<?> annotation) {
    return declarations.stream()
        .flatMap(place -> Mark.find(place, annotation).stream())
        .findFirst();
  }

  boolean has(Class<?> annotation) {
    return mark(annotation).isPresent();
  }

  boolean isComponent() {
    return declarations.stream().anyMatch(place -> place.getKind() == ElementKind.RECORD_COMPONENT);
  }

  String label() {
    return Member.label(element, name);
  }
}
