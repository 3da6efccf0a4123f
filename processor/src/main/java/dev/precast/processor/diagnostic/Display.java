package dev.precast.processor.diagnostic;

import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Hands errors to the compiler, each once, though several models or rounds may meet it. */
public final class Display {
  private final Messager messager;

  /** By name, since javac makes new elements in each round. */
  private final Set<String> shown = new HashSet<>();

  public Display(Messager messager) {
    this.messager = messager;
  }

  public void show(Element place, String message) {
    if (!shown.add(name(place) + " " + place + " " + message)) {
      return;
    }
    if (hasPosition(place)) {
      messager.printMessage(Diagnostic.Kind.ERROR, message, place);
      return;
    }
    Element near = place;
    while (!hasPosition(near) && near.getEnclosingElement() instanceof TypeElement outer) {
      near = outer;
    }
    messager.printMessage(Diagnostic.Kind.ERROR, message + " (At " + name(place) + ")", near);
  }

  /** Returns whether an element or a mirror is one of ECJ's. */
  public static boolean isEcj(Object construct) {
    return construct.getClass().getName().startsWith("org.eclipse.");
  }

  /** ECJ gives neither file nor line for a package, a record, a component or an enum constant. */
  private static boolean hasPosition(Element element) {
    if (!isEcj(element)) {
      return true;
    }
    return switch (element.getKind()) {
      case PACKAGE, RECORD, RECORD_COMPONENT, ENUM_CONSTANT -> false;
      case FIELD -> !isComponent(element);
      default -> true;
    };
  }

  private static boolean isComponent(Element field) {
    return field.getEnclosingElement() instanceof TypeElement owner
        && owner.getKind() == ElementKind.RECORD
        && !field.getModifiers().contains(Modifier.STATIC);
  }

  private static String name(Element element) {
    return element instanceof QualifiedNameable named
        ? named.getQualifiedName().toString()
        : element.getEnclosingElement() + "." + element.getSimpleName();
  }
}
