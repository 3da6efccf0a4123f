package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The questions that readers ask of the compiler. */
public final class Compilation {
  final Elements elements;
  final Types types;

  /** By name, since javac makes new elements in each round. */
  private final Set<String> sources = new HashSet<>();

  public Compilation(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
  }

  /** Notes the top-level types and packages that a round is compiling. */
  public void addSources(Set<? extends Element> roots) {
    for (Element root : roots) {
      if (root instanceof QualifiedNameable named) {
        sources.add(named.getQualifiedName().toString());
      }
    }
  }

  /** Returns whether an element is being compiled now, and so has a line and its annotations. */
  public boolean isSource(Element element) {
    Element top = element;
    while (!(top instanceof PackageElement) && !(owner(top) instanceof PackageElement)) {
      top = owner(top);
    }
    return sources.contains(((QualifiedNameable) top).getQualifiedName().toString());
  }

  /** Returns a class as the code around an element sees it. */
  public Optional<TypeElement> find(Element from, ClassName name) {
    ModuleElement module = elements.getModuleOf(from);
    return Optional.ofNullable(
        module == null || module.isUnnamed()
            ? elements.getTypeElement(name.canonicalName())
            : elements.getTypeElement(module, name.canonicalName()));
  }

  /** Returns whether a class is generated for this type. */
  public static boolean hasCodec(TypeElement type) {
    return isModel(type) || Mark.has(type, JsonSubtypes.class);
  }

  /** Returns what encloses an element that is not a module or a package. */
  public static Element owner(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  static boolean isModel(Element type) {
    return Mark.has(type, JsonModel.class) || Mark.has(type, JsonApiResource.class);
  }

  /** Returns whether an element can be named by a top-level class in a package. */
  boolean isVisible(Element element, PackageElement from) {
    boolean samePackage =
        elements.getPackageOf(element).getQualifiedName().contentEquals(from.getQualifiedName());
    return samePackage ? !anyAround(element, Modifier.PRIVATE, true) : isPublic(element);
  }

  static boolean isPublic(Element element) {
    return !anyAround(element, Modifier.PUBLIC, false);
  }

  private static boolean anyAround(Element element, Modifier modifier, boolean present) {
    for (Element e = element; !(e instanceof PackageElement); e = owner(e)) {
      if (e.getModifiers().contains(modifier) == present) {
        return true;
      }
    }
    return false;
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .anyMatch(type -> !isA(type, RuntimeException.class) && !isA(type, Error.class));
  }

  private boolean isA(TypeMirror type, Class<?> ancestor) {
    return types.isSubtype(type, elements.getTypeElement(ancestor.getName()).asType());
  }

  boolean isSubclass(TypeMirror type, TypeMirror ancestor) {
    return types.isSubtype(types.erasure(type), types.erasure(ancestor));
  }
}
