package dev.precast.processor.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A type and all that it extends, each once and parents first, with their type arguments. */
final class Ancestry {
  private final Map<TypeElement, TypeUse> uses = new LinkedHashMap<>();
  private final Map<String, TypeUse> arguments = new HashMap<>();

  private final @Nullable Compilation compilation;

  Ancestry(TypeElement type) {
    this(type, null);
  }

  /** Given the compilation, it also restores the nullness of compiled types' type arguments. */
  Ancestry(TypeElement type, @Nullable Compilation compilation) {
    this.compilation = compilation;
    visit(TypeUse.of(type.asType()));
  }

  private void visit(TypeUse use) {
    TypeElement type = use.element();
    if (uses.containsKey(type) || use.is("java.lang.Object")) {
      return;
    }
    for (int i = 0; i < Math.min(use.parts().size(), type.getTypeParameters().size()); i++) {
      arguments.put(TypeUse.key(type.getTypeParameters().get(i)), use.parts().get(i));
    }
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      visit(resolve(type.getSuperclass()));
    }
    List<? extends TypeMirror> interfaces = type.getInterfaces();
    for (int i = 0; i < interfaces.size(); i++) {
      TypeUse parent = resolve(interfaces.get(i));
      visit(
          compilation == null
              ? parent
              : compilation.recorded(type).restore(ClassFile.parentKey(i), parent));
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
