package dev.precast.processor.read;

import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.host.KotlinFunction;
import dev.precast.processor.host.KotlinProperty;
import dev.precast.processor.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Finds where a class keeps the value of a constructor's parameter: a property, getter or field.
 */
final class Properties {
  /**
   * What a class has under one name.
   *
   * @param getter what gives the value
   * @param places where annotations may stand, nearest first
   */
  record Property(Element getter, TypeUse type, List<Element> places) {}

  private final Scope scope;
  private final TypeElement type;
  private final Ancestry ancestry;

  /** The fields, and the methods that take nothing, which belong to an object; nearest first. */
  private final List<Element> members = new ArrayList<>();

  Properties(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
    this.ancestry = new Ancestry(type, scope.compilation);
    for (TypeElement ancestor : ancestry.types()) {
      // The id() of a RecordResource asks the generated code, which must not ask it in return.
      if (!ResourceReader.isLibrarys(ancestor)) {
        members.addAll(
            0, ancestor.getEnclosedElements().stream().filter(Properties::mayGiveValue).toList());
      }
    }
  }

  private static boolean mayGiveValue(Element member) {
    return !member.getModifiers().contains(Modifier.STATIC)
        && (member.getKind() == ElementKind.FIELD
            || (member.getKind() == ElementKind.METHOD
                && member instanceof ExecutableElement method
                && method.getParameters().isEmpty()
                && method.getReturnType().getKind() != TypeKind.VOID));
  }

  List<Element> all() {
    return members;
  }

  /**
   * Returns the property of a name, if generated code can get its value.
   *
   * @param names those of all the parameters, since a getter belongs to the one that it fits best
   * @param fits whether a type is that of the parameter. A getter of another is only a last resort.
   */
  Optional<Property> find(String name, List<String> names, Predicate<TypeUse> fits) {
    List<Element> named =
        members.stream()
            .filter(member -> hasName(member, name) && !isAnothers(member, name, names))
            .toList();
    return named.stream()
        .filter(member -> scope.compilation.isUsable(member, scope.home))
        // In Kotlin a function is no getter, whatever its name.
        .filter(member -> member instanceof KotlinProperty || !(member instanceof KotlinFunction))
        .min(
            Comparator.comparing((Element member) -> !fits.test(typeOf(member)))
                .thenComparing(member -> distance(member, name)))
        .map(
            getter ->
                new Property(
                    getter, typeOf(getter, named), HiddenPlace.beside(scope.compilation, named)));
  }

  /**
   * Beside a parameter {@code isOpen}, the method {@code isOpen()} is no getter of {@code open}.
   */
  private static boolean isAnothers(Element member, String name, List<String> names) {
    String own = Kotlin.nameOf(member);
    return !own.equals(name)
        && names.stream()
            .anyMatch(
                other ->
                    other.equals(own)
                        || (hasName(member, other)
                            && distance(member, other) < distance(member, name)));
  }

  /** The plainest getter wins, and goes before a field, which it may check or copy. */
  private static int distance(Element member, String name) {
    if (member instanceof KotlinProperty) {
      return 0;
    } else if (member.getKind().isField()) {
      return Integer.MAX_VALUE;
    }
    String capital = Words.capitalize(name);
    List<String> closestFirst = List.of("get" + capital, "is" + capital, name);
    int index = closestFirst.indexOf(member.getSimpleName().toString());
    return 1 + (index < 0 ? closestFirst.size() : index);
  }

  /** Returns the parameters of a name that the constructors of the class's parents have. */
  List<Element> parentsParameters(String name) {
    return ancestry.types().stream()
        .filter(
            parent ->
                !parent.equals(type)
                    && parent.getKind() == ElementKind.CLASS
                    && Compilation.isModel(parent)
                    && !Kotlin.declares(parent))
        .flatMap(
            parent ->
                scope
                    .compilation
                    .recorded(parent)
                    .parameters()
                    .or(
                        () ->
                            new Constructors(
                                    new Scope(scope.compilation, parent, new Report()), parent)
                                .parameters())
                    .stream())
        .flatMap(List::stream)
        .filter(parameter -> parameter.name().equals(name))
        .<Element>flatMap(parameter -> parameter.element().stream())
        .toList();
  }

  static boolean hasName(Element member, String name) {
    if (member instanceof KotlinProperty || member.getKind().isField()) {
      return Kotlin.nameOf(member).equals(name);
    }
    // Kotlin adds to the name of a getter that is internal or gives a value class.
    String suffix = Kotlin.isSeenAsJava((TypeElement) Compilation.owner(member)) ? "([-$].*)?" : "";
    // The case of a getter is free after its first letter, as in getURL() for url.
    String getter = "(get|is)(?!\\p{Ll})(?iu:" + Pattern.quote(name) + ")";
    return member
        .getSimpleName()
        .toString()
        .matches("(" + Pattern.quote(name) + "|" + getter + ")" + suffix);
  }

  /** Returns a getter's type, nullable also where that of its field is. */
  private TypeUse typeOf(Element getter, List<Element> named) {
    TypeUse given = typeOf(getter);
    Set<String> paths =
        ElementFilter.fieldsIn(named).stream()
            .filter(field -> field.asType().getKind() != TypeKind.ERROR)
            .map(this::typeOf)
            .filter(given::isSame)
            .flatMap(held -> held.nullablePaths().stream())
            .collect(Collectors.toSet());
    return given.kind().isPrimitive() ? given : given.withNullablePaths(paths, "");
  }

  private TypeUse typeOf(Element getter) {
    TypeUse use =
        ancestry.resolve(
            getter instanceof ExecutableElement method ? method.getReturnType() : getter.asType());
    return scope.compilation.recorded(Compilation.owner(getter)).restore(getter, use);
  }
}
