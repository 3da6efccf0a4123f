package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
    Set<String> names = new LinkedHashSet<>();
    Set<ClassName> visited = new HashSet<>();
    collect(member, visited, names);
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
            : fault(member);
    fault.ifPresent(why -> report.add(member.element(), Problem.BAD_FLATTEN, member.label(), why));
    return fault.isPresent() ? member : member.withJsonNames(List.copyOf(names));
  }

  private void collect(Member member, Set<ClassName> visited, Set<String> names) {
    if (member.role() != Role.FLATTENED) {
      names.addAll(member.jsonNames());
    } else if (member.shape() instanceof Shape.Nested nested
        && visited.add(nested.model())
        && models.find(nested.model()) instanceof Model model) {
      model.members().forEach(inner -> collect(inner, visited, names));
    }
  }

  private Optional<String> fault(Member member) {
    // Both have their own error.
    if (member.shape() instanceof Shape.Broken || member.shape() instanceof Shape.Wrapped) {
      return Optional.empty();
    }
    if (member.presence() == Presence.PATCH || !(member.shape() instanceof Shape.Nested nested)) {
      return Optional.of("its type is no model, or has a custom codec");
    }
    String name = nested.model().simpleName();
    if (!(models.find(nested.model()) instanceof Model model) || model.tag() != null) {
      return Optional.of(name + " is told apart by a tag");
    }
    if (model.first(Role.EXTRAS).isPresent()) {
      return Optional.of(name + " has @JsonExtras, and unknown members are the parent's");
    }
    return model.first(Role.SHORTHAND).map(shorthand -> name + " has @JsonShorthand");
  }
}
