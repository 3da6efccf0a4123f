package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Shape;
import dev.precast.processor.read.Unresolved;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the JSON names of redacted members. A reader that looks ahead passes over the members of
 * models whose own readers have not run yet, so it has to know their secrets too.
 */
final class SecretNames {
  private final Models models;
  private final Set<String> names = new TreeSet<>();
  private final Set<ClassName> seen = new HashSet<>();
  private final Deque<Shape> open = new ArrayDeque<>();

  SecretNames(Models models) {
    this.models = models;
  }

  /** Returns a model's own, and those in the members that pass a test. */
  List<String> of(Model model, Predicate<Member> isPassedOver) {
    addOwn(model);
    return within(model.members().stream().filter(isPassedOver).map(Member::shape));
  }

  /** Returns those of all the models that values of these shapes may hold. */
  List<String> within(Stream<Shape> shapes) {
    shapes.forEach(open::add);
    while (!open.isEmpty()) {
      Shape shape = open.remove();
      open.addAll(shape.parts());
      if (shape instanceof Shape.Nested nested && seen.add(nested.model())) {
        enter(nested.model());
      }
    }
    return List.copyOf(names);
  }

  private void enter(ClassName name) {
    Definition definition;
    try {
      definition = models.find(name);
    } catch (Unresolved e) {
      // A library's model may hold one that its users cannot see.
      return;
    }
    if (definition instanceof Model model) {
      addOwn(model);
      model.members().forEach(member -> open.add(member.shape()));
    } else if (definition instanceof Hierarchy hierarchy) {
      hierarchy.subtypes().forEach(subtype -> open.add(subtype.shape()));
    }
  }

  private void addOwn(Model model) {
    for (int i = 0; i < model.members().size(); i++) {
      Member member = model.members().get(i);
      if (member.isRedacted()) {
        names.addAll(model.isTuple() ? List.of(Integer.toString(i)) : member.jsonNames());
      }
    }
  }
}
