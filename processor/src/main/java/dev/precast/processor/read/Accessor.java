package dev.precast.processor.read;

import dev.precast.annotation.JsonMember;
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

  /** Returns whether {@link JsonMember} gives it a name or an alias. */
  boolean hasGivenName() {
    return mark(JsonMember.class)
        .filter(mark -> mark.gives("value") || mark.gives("aliases"))
        .isPresent();
  }

  boolean isComponent() {
    return declarations.stream().anyMatch(place -> place.getKind() == ElementKind.RECORD_COMPONENT);
  }

  String label() {
    return Member.label(element, name);
  }
}
