package dev.precast.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A type and all that it extends, each once and parents first, with their type arguments. */
final class Ancestry {
  private final Map<TypeElement, TypeUse> uses = new LinkedHashMap<>();
  private final Map<Element, TypeUse> arguments = new HashMap<>();

  Ancestry(TypeElement type) {
    visit(TypeUse.of(type.asType()));
  }

  private void visit(TypeUse use) {
    TypeElement type = use.element();
    if (uses.containsKey(type) || use.is("java.lang.Object")) {
      return;
    }
    for (int i = 0; i < use.parts().size(); i++) {
      arguments.put(type.getTypeParameters().get(i), use.parts().get(i));
    }
    List<TypeMirror> parents = new ArrayList<>(List.of(type.getSuperclass()));
    parents.addAll(type.getInterfaces());
    for (TypeMirror parent : parents) {
      if (parent.getKind() != TypeKind.NONE) {
        visit(resolve(parent));
      }
    }
    uses.put(type, use);
  }

  /** Returns the ancestors and then the type itself. */
  Set<TypeElement> types() {
    return uses.keySet();
  }

  boolean contains(TypeElement ancestor) {
    return uses.containsKey(ancestor);
  }

  /** Returns an ancestor with its type arguments. */
  TypeUse as(TypeElement ancestor) {
    return Objects.requireNonNull(uses.get(ancestor));
  }

  /** Returns a type that an ancestor mentions, as this type sees it. */
  TypeUse resolve(TypeMirror type) {
    return TypeUse.of(type, arguments);
  }
}
