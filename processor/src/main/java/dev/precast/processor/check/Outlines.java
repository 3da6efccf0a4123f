package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.Tagging;
import dev.precast.processor.check.Outline.Signature;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.PlainKind;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.Tag;
import dev.precast.processor.model.Union.Requirement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out the {@link Outline} of a shape, from the models that it names. */
final class Outlines {
  private final Models models;

  /** The models that are being looked into. One that leads back to itself could be anything. */
  private final Set<ClassName> entered = new HashSet<>();

  private final Set<ClassName> consulted = new HashSet<>();

  Outlines(Models models) {
    this.models = models;
  }

  /** Returns whether the outlines so far are final, and not only what is known in this round. */
  boolean areComplete(ClassName except) {
    return consulted.stream().filter(model -> !model.equals(except)).allMatch(models::isComplete);
  }

  /** Returns whether a shape's JSON may be that of a model, with nothing around it. */
  boolean leadsTo(Shape shape, ClassName model) {
    Outlines fresh = new Outlines(models);
    fresh.of(shape);
    return shape instanceof Shape.Scalar && fresh.consulted.contains(model);
  }

  Outline of(Shape shape) {
    return switch (shape.node()) {
      case PLAIN -> {
        PlainKind kind = ((Shape.Plain) shape).kind();
        yield Outline.of(kind.json(), kind.json() != JsonKind.NUMBER && kind != PlainKind.CHAR);
      }
      case TEXT -> Outline.of(JsonKind.STRING, false);
      case EPOCH -> Outline.of(JsonKind.NUMBER, false);
      // A quoted boolean is still read from a bare false.
      case QUOTED -> new Outline(Set.of(JsonKind.STRING), of(shape.inner()).empties(), List.of());
      case ENUMERATION ->
          Outline.of(
              JsonKind.STRING,
              ((Shape.Enumeration) shape)
                  .spellings().stream().anyMatch(each -> each.text().isEmpty()));
      case SCALAR, EMPTY_AS_NULL -> of(shape.inner());
      case OR_NULL, OPTIONAL -> of(shape.inner()).or(Outline.of(JsonKind.NULL, false));
      case LIST ->
          Outline.of(JsonKind.ARRAY, true)
              .or(((Shape.ListOf) shape).oneOrMany() ? of(shape.inner()) : Outline.NOTHING);
      case SET, ARRAY -> Outline.of(JsonKind.ARRAY, true);
      case MAP -> Outline.of(Signature.ANY);
      case WRAPPED ->
          withOneMember(((Shape.Wrapped) shape).name())
              .or(((Shape.Wrapped) shape).orBare() ? of(shape.inner()) : Outline.NOTHING);
      case NESTED -> of(((Shape.Nested) shape).model());
      case VARIABLE, CUSTOM, TREE -> Outline.ANYTHING;
      case BROKEN -> Outline.NOTHING;
    };
  }

  private Outline of(ClassName name) {
    if (!entered.add(name)) {
      return Outline.ANYTHING;
    }
    consulted.add(name);
    Definition definition = models.find(name);
    Outline outline;
    if (definition instanceof Model model) {
      outline = of(model);
    } else if (definition instanceof Hierarchy hierarchy) {
      outline =
          hierarchy.subtypes().stream()
              .map(subtype -> of(hierarchy, subtype))
              .reduce(Outline.NOTHING, Outline::or);
    } else {
      // A JSON:API resource.
      outline = Outline.of(new Signature(List.of(present("type", false)), Set.of(), true));
    }
    entered.remove(name);
    return outline;
  }

  private Outline of(Hierarchy parent, Hierarchy.Subtype subtype) {
    return parent.tagging() == Tagging.WRAPPER && !subtype.tag().isFallback()
        ? withOneMember(subtype.tag().value().text())
        : of(subtype.shape());
  }

  private static Outline withOneMember(String name) {
    return Outline.of(new Signature(List.of(present(name, true)), Set.of(name), false));
  }

  private static Requirement present(String name, boolean mayBeNull) {
    return new Requirement(List.of(name), mayBeNull, null);
  }

  private Outline of(Model model) {
    Outline object =
        signatures(model).stream().map(Outline::of).reduce(Outline.NOTHING, Outline::or);
    if (model.isTuple()) {
      return Outline.of(JsonKind.ARRAY, !object.empties().isEmpty());
    }
    return model
        .first(Member.Role.SHORTHAND)
        .map(shorthand -> object.or(asShorthand(shorthand.shape())))
        .orElse(object);
  }

  /** A custom codec may read anything, but is given only what is not an object. */
  private Outline asShorthand(Shape shape) {
    Outline any =
        Outline.of(JsonKind.STRING, true)
            .or(Outline.of(JsonKind.NUMBER, false))
            .or(Outline.of(JsonKind.BOOLEAN, true));
    return shape.isScalar() ? of(shape) : any;
  }

  /**
   * Returns one for each subtype of a flattened parent that is required, and otherwise just one.
   */
  private List<Signature> signatures(Model model) {
    List<Requirement> requirements = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Tag tag = model.tag();
    if (tag != null) {
      names.add(tag.discriminator());
      if (!tag.takesUntagged()) {
        requirements.add(
            new Requirement(
                List.of(tag.discriminator()), false, tag.isFallback() ? null : tag.value()));
      }
    }
    List<Signature> forms = List.of(new Signature(List.of(), Set.of(), false));
    for (Member member : model.members()) {
      List<Signature> inner =
          member.role() == Member.Role.FLATTENED ? of(member.shape()).objects() : List.of();
      if (member.isRequired() && !inner.isEmpty()) {
        forms = forms.stream().flatMap(form -> inner.stream().map(form::and)).toList();
      } else {
        inner.forEach(form -> names.addAll(form.names()));
        names.addAll(member.jsonNames());
        requirement(member).ifPresent(requirements::add);
      }
    }
    return forms.stream().map(new Signature(requirements, names, false)::and).toList();
  }

  private Optional<Requirement> requirement(Member member) {
    Member.Constant constant = member.constant();
    if (constant != null) {
      return Optional.of(new Requirement(member.jsonNames(), false, constant.literal()));
    }
    return member.isNamed() && (member.isRequired() || member.mustAppear())
        ? Optional.of(
            new Requirement(
                member.jsonNames(), member.mustAppear() || mayReadNull(member.shape()), null))
        : Optional.empty();
  }

  /** Errs towards yes, where a codec or a union would have to be asked. */
  private boolean mayReadNull(Shape shape) {
    return switch (shape.node()) {
      case NESTED ->
          models.find(((Shape.Nested) shape).model()) instanceof Hierarchy parent
              && parent.tagging() == Tagging.NONE;
      case SCALAR -> mayReadNull(shape.inner());
      case TREE, CUSTOM, VARIABLE, OR_NULL, OPTIONAL, EMPTY_AS_NULL -> true;
      case PLAIN, TEXT, EPOCH, QUOTED, ENUMERATION, LIST, SET, ARRAY, MAP, WRAPPED, BROKEN -> false;
    };
  }
}
