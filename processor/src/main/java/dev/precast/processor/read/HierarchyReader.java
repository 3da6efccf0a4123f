package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;

/** Reads {@link JsonSubtypes}: from a parent down to its models, and from a model up to its tag. */
final class HierarchyReader {
  private HierarchyReader() {}

  static Hierarchy read(Scope scope, TypeElement parent) {
    // Not an abstract class either: a subtype is an interface or a record, and can extend none.
    if (parent.getKind() != ElementKind.INTERFACE) {
      scope.report.add(
          parent, Problem.BAD_PARENT, parent.getSimpleName(), "is " + Placement.describe(parent));
      return new Hierarchy(scope.declare(parent), discriminator(parent), List.of());
    } else if (children(parent).isEmpty()) {
      scope.report.add(
          parent, Problem.BAD_PARENT, parent.getSimpleName(), "is not sealed and lists none");
    }
    if (Mark.find(parent, JsonModel.class)
        .filter(mark -> !mark.mirror().getElementValues().isEmpty())
        .isPresent()) {
      scope.report.add(
          parent,
          Problem.BAD_PARENT,
          parent.getSimpleName(),
          "also options in @JsonModel, which would do nothing");
    }
    List<TypeElement> leaves = new ArrayList<>(leaves(parent, scope.report));
    // A stable sort that puts a subtype before those it extends, for the writer's instanceof.
    leaves.sort(
        Comparator.comparingLong(
            leaf -> -new Ancestry(leaf).types().stream().filter(Compilation::isModel).count()));
    List<Hierarchy.Subtype> subtypes = new ArrayList<>();
    for (TypeElement leaf : leaves) {
      scope.mention(leaf, parent);
      scope.requireCodec(leaf, parent, parent.getSimpleName().toString());
      subtypes.add(new Hierarchy.Subtype(leaf, shape(scope, parent, leaf), tag(parent, leaf)));
    }
    return new Hierarchy(scope.declare(parent), discriminator(parent), subtypes);
  }

  /** Returns how a model is told apart, if it is among some parent's subtypes. */
  static Optional<Model.Tag> tagOf(Scope scope, TypeElement model) {
    List<TypeElement> parents = parentsOf(model);
    for (TypeElement other : parents) {
      TypeElement first = parents.get(0);
      if (!discriminator(other).equals(discriminator(first))) {
        scope.report.add(
            model,
            Problem.DISCRIMINATOR_CONFLICT,
            model.getSimpleName(),
            discriminator(first),
            first.getSimpleName(),
            discriminator(other),
            other.getSimpleName());
      }
    }
    return parents.stream().findFirst().map(parent -> tag(parent, model));
  }

  /** Returns the parents that have a model among their subtypes. */
  static List<TypeElement> parentsOf(TypeElement model) {
    return new Ancestry(model)
        .types().stream()
            .filter(type -> Mark.has(type, JsonSubtypes.class))
            .filter(type -> leaves(type, new Report()).contains(model))
            .toList();
  }

  /** Returns whether a type is a subtype, or has a better error than its tag for not being one. */
  static boolean isMeantAsSubtype(Scope scope, TypeElement type) {
    return !parentsOf(type).isEmpty()
        || (Compilation.isModel(type) && !forgetful(scope, type).isEmpty());
  }

  /** Reports a model that its parent's list leaves out. */
  static void checkListed(Scope scope, TypeElement model) {
    for (TypeElement parent : forgetful(scope, model)) {
      scope.report.add(
          model, Problem.UNLISTED_SUBTYPE, model.getSimpleName(), parent.getSimpleName());
    }
  }

  /**
   * Returns the parents that list neither a model nor anything that it extends or is extended by. A
   * parent in another package may be a library's, whose list the user cannot add to.
   */
  private static List<TypeElement> forgetful(Scope scope, TypeElement model) {
    Ancestry ancestry = new Ancestry(model);
    return ancestry.types().stream()
        .filter(parent -> !parent.equals(model) && Mark.has(parent, JsonSubtypes.class))
        .filter(parent -> scope.compilation.elements.getPackageOf(parent).equals(scope.home))
        .filter(
            parent -> {
              Set<TypeElement> leaves = leaves(parent, new Report());
              return !leaves.isEmpty()
                  && leaves.stream()
                      .noneMatch(
                          leaf -> ancestry.contains(leaf) || new Ancestry(leaf).contains(model));
            })
        .toList();
  }

  private static Model.Tag tag(TypeElement parent, TypeElement model) {
    String value =
        Mark.find(model, JsonTag.class)
            .flatMap(mark -> mark.string("value"))
            .orElse(model.getSimpleName().toString());
    return new Model.Tag(discriminator(parent), value, Mark.has(model, JsonFallback.class));
  }

  private static String discriminator(TypeElement parent) {
    return Mark.find(parent, JsonSubtypes.class)
        .flatMap(mark -> mark.string("discriminator"))
        .orElse("type");
  }

  /** Returns the listed subtypes, or else the permitted ones. */
  private static List<Object> children(TypeElement parent) {
    List<Object> listed =
        Mark.find(parent, JsonSubtypes.class).map(mark -> mark.values("value")).orElse(List.of());
    if (listed.isEmpty()
        && parent.getModifiers().contains(Modifier.SEALED)
        && parent.getPermittedSubclasses().isEmpty()) {
      // ECJ leaves out what it cannot find.
      throw new Unresolved("a permitted subtype");
    }
    // Without a permits clause their order is the compiler's choice, so they are sorted.
    return listed.isEmpty()
        ? parent.getPermittedSubclasses().stream()
            .sorted(Comparator.comparing(type -> ClassName.get(TypeUse.of(type).element())))
            .<Object>map(type -> type)
            .toList()
        : listed;
  }

  /** Returns the models below a parent, through any parents in between. */
  static Set<TypeElement> leaves(TypeElement parent, Report report) {
    Set<TypeElement> leaves = new LinkedHashSet<>();
    for (Object named : children(parent)) {
      TypeElement child = named instanceof DeclaredType type ? TypeUse.of(type).element() : null;
      if (child == null || child.equals(parent) || !new Ancestry(child).contains(parent)) {
        report.add(
            parent,
            Problem.BAD_SUBTYPE,
            named,
            parent.getSimpleName(),
            "does not extend it. Make it do so, or take it off the list");
      } else if (child.getKind() != ElementKind.INTERFACE
          && child.getKind() != ElementKind.RECORD
          && !Compilation.isModel(child)) {
        report.add(
            child,
            Problem.BAD_SUBTYPE,
            child.getSimpleName(),
            parent.getSimpleName(),
            "is "
                + Placement.describe(child)
                + ". Make it an interface or a record, with @JsonModel");
      } else if (Mark.has(child, JsonSubtypes.class)
          || child.getModifiers().contains(Modifier.SEALED)) {
        leaves.addAll(leaves(child, report));
        // Unlike a model, a resource can have a type of its own and subtypes too.
        if (Mark.has(child, JsonApiResource.class)) {
          leaves.add(child);
        }
      } else if (Compilation.isModel(child)) {
        leaves.add(child);
      } else {
        report.add(
            child,
            Problem.BAD_SUBTYPE,
            child.getSimpleName(),
            parent.getSimpleName(),
            "is no model. Give it "
                + (ResourceReader.handles(parent) ? "@JsonApiResource" : "@JsonModel"));
      }
    }
    return leaves;
  }

  /** Returns a subtype in terms of the parent's type variables, whose codecs are all there is. */
  private static Shape.Nested shape(Scope scope, TypeElement parent, TypeElement leaf) {
    List<TypeName> names =
        new Ancestry(leaf).as(parent).parts().stream().map(TypeUse::name).toList();
    List<TypeName> parentNames =
        TypeUse.of(parent.asType()).parts().stream().map(TypeUse::name).toList();
    List<Shape> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : leaf.getTypeParameters()) {
      int index = names.indexOf(TypeUse.of(parameter.asType()).name());
      if (index < 0
          || !bounds(parameter, names)
              .equals(bounds(parent.getTypeParameters().get(index), parentNames))) {
        scope.report.add(
            leaf,
            Problem.BAD_SUBTYPE,
            leaf.getSimpleName(),
            parent.getSimpleName(),
            "has the type parameter "
                + parameter
                + ", for which the parent has no codec. Pass it to the parent as it is, with the same bounds");
      } else {
        arguments.add(
            new Shape.Variable(
                TypeVariableName.get(
                    parent.getTypeParameters().get(index).getSimpleName().toString())));
      }
    }
    ClassName raw = ClassName.get(leaf);
    TypeName[] types = arguments.stream().map(Shape::type).toArray(TypeName[]::new);
    return new Shape.Nested(
        types.length == 0 ? raw : ParameterizedTypeName.get(raw, types), raw, arguments);
  }

  /** Returns the bounds to compare: each is a class, or a position among the parent's arguments. */
  private static Set<Object> bounds(TypeParameterElement parameter, List<TypeName> arguments) {
    return parameter.getBounds().stream()
        .map(TypeUse::of)
        .filter(bound -> !bound.is("java.lang.Object"))
        .<Object>map(
            bound -> bound.isDeclared() ? bound.element() : arguments.indexOf(bound.name()))
        .collect(Collectors.toSet());
  }
}
