package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.Tagging;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.ResourceDefinition.Flattened;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the JSON names that flattened models bring into their parent. */
final class Flattening {
  private final Models models;
  private final Report report;

  Flattening(Models models, Report report) {
    this.models = models;
    this.report = report;
  }

  Model expand(Model model) {
    List<Member> members = new ArrayList<>();
    for (Member member : model.members()) {
      members.add(member.role() == Role.FLATTENED ? expand(model, member) : member);
    }
    return model.withMembers(members);
  }

  private Member expand(Model parent, Member member) {
    Set<ClassName> visited = new HashSet<>();
    List<String> names = names(member.shape(), visited);
    if (!visited.stream()
        .filter(model -> !model.equals(parent.declaration().name()))
        .allMatch(models::isComplete)) {
      // Some of the names are not known yet.
      report.add(
          member.element(),
          Problem.UNRESOLVED_TYPE,
          member.label(),
          "a type inside the flattened model");
    }
    Optional<String> fault =
        visited.contains(parent.declaration().name())
            ? Optional.of("it leads back to " + parent.declaration().name().simpleName())
            : fault(parent, member);
    fault.ifPresent(why -> report.add(member.element(), Problem.BAD_FLATTEN, member.label(), why));
    if (fault.isPresent()) {
      return member;
    }
    Map<ClassName, List<String>> bySubtype = new LinkedHashMap<>();
    if (find(member.shape()) instanceof Hierarchy choice) {
      choice
          .subtypes()
          .forEach(each -> bySubtype.put(each.type(), names(choice, each, new HashSet<>())));
    }
    return member.withJsonNames(names, bySubtype);
  }

  Flattened broughtInto(Model model) {
    List<Member> members = new ArrayList<>();
    Map<String, Model> direct = new HashMap<>();
    Set<ClassName> visited = new HashSet<>();
    for (Member member : model.members(Role.FLATTENED)) {
      collect(member.shape(), visited, members);
      if (find(member.shape()) instanceof Model inner) {
        direct.put(member.name(), inner);
      }
    }
    return new Flattened(members, direct);
  }

  private void collect(Shape shape, Set<ClassName> visited, List<Member> members) {
    Definition definition = visit(shape, visited);
    if (definition instanceof Model model) {
      model.members().stream().filter(Member::isNamed).forEach(members::add);
      model.members(Role.FLATTENED).forEach(member -> collect(member.shape(), visited, members));
    } else if (definition instanceof Hierarchy choice) {
      choice.subtypes().stream()
          .filter(subtype -> !isWrapped(choice, subtype))
          .forEach(subtype -> collect(subtype.shape(), visited, members));
    }
  }

  private @Nullable Definition visit(Shape shape, Set<ClassName> visited) {
    return shape instanceof Shape.Nested nested && visited.add(nested.model()) ? find(shape) : null;
  }

  private @Nullable Definition find(Shape shape) {
    return shape instanceof Shape.Nested nested ? models.find(nested.model()) : null;
  }

  private List<String> names(Shape shape, Set<ClassName> visited) {
    Set<String> names = new LinkedHashSet<>();
    Definition definition = visit(shape, visited);
    if (definition instanceof Model model) {
      Optional.ofNullable(model.tag()).ifPresent(tag -> names.add(tag.discriminator()));
      for (Member member : model.members()) {
        names.addAll(
            member.role() == Role.FLATTENED ? names(member.shape(), visited) : member.jsonNames());
      }
    } else if (definition instanceof Hierarchy choice) {
      choice.subtypes().forEach(subtype -> names.addAll(names(choice, subtype, visited)));
    }
    return List.copyOf(names);
  }

  private List<String> names(Hierarchy choice, Hierarchy.Subtype subtype, Set<ClassName> visited) {
    return isWrapped(choice, subtype)
        ? List.of(subtype.tag().value().text())
        : names(subtype.shape(), visited);
  }

  private static boolean isWrapped(Hierarchy choice, Hierarchy.Subtype subtype) {
    return choice.tagging() == Tagging.WRAPPER && !subtype.tag().isFallback();
  }

  private Optional<String> fault(Model parent, Member member) {
    // Both have their own error.
    if (member.shape() instanceof Shape.Broken || member.shape() instanceof Shape.Wrapped) {
      return Optional.empty();
    }
    Definition definition = find(member.shape());
    if (member.presence() == Presence.PATCH || definition == null) {
      return Optional.of("its type is no model, or has a custom codec");
    }
    if (definition instanceof Model model && model.tag() != null) {
      return Optional.of(
          name(definition) + " is told apart by a tag, so it is its parent that can be flattened");
    }
    if (parent.mindsUnknown() && hidesChoice(definition, new HashSet<>())) {
      return Optional.of(
          name(definition)
              + " has a further choice of subtypes inside, whose unknown members could be neither kept nor refused");
    }
    return fault(definition);
  }

  private Optional<String> fault(Definition definition) {
    if (definition instanceof Hierarchy choice) {
      return choice.subtypes().stream()
          .filter(subtype -> !isWrapped(choice, subtype))
          .flatMap(
              subtype -> {
                Definition inner = find(subtype.shape());
                return (inner == null
                        ? Optional.of(subtype.label() + " is no model")
                        : fault(inner))
                    .stream();
              })
          .findFirst();
    }
    if (!(definition instanceof Model model)) {
      return Optional.of(name(definition) + " is told apart by a tag");
    }
    if (model.isTuple()) {
      return Optional.of(name(model) + " is a @JsonTuple");
    }
    if (model.first(Role.EXTRAS).isPresent()) {
      return Optional.of(name(model) + " has @JsonExtras, and unknown members are the parent's");
    }
    return model.first(Role.SHORTHAND).map(shorthand -> name(model) + " has @JsonShorthand");
  }

  /** Returns whether a parent is among what is flattened into a model, or into its subtypes. */
  private boolean hidesChoice(Definition definition, Set<ClassName> visited) {
    Stream<Shape> parts = Stream.empty();
    if (definition instanceof Model model) {
      parts = model.members(Role.FLATTENED).stream().map(Member::shape);
    } else if (definition instanceof Hierarchy choice) {
      parts =
          choice.subtypes().stream()
              .filter(each -> !isWrapped(choice, each))
              .map(Hierarchy.Subtype::shape);
    }
    return visited.add(definition.declaration().name())
        && parts
            .flatMap(shape -> Stream.ofNullable(find(shape)))
            .anyMatch(inner -> inner instanceof Hierarchy || hidesChoice(inner, visited));
  }

  private static String name(Definition definition) {
    return definition.declaration().name().simpleName();
  }
}
