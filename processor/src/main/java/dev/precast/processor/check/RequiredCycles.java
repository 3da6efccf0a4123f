package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds required members that only an endless document could fill. */
final class RequiredCycles {
  /** A model, and for each of its type arguments whether some document can fill it. */
  private record Use(ClassName model, List<Boolean> arguments) {}

  private final Models models;
  private final Set<Use> finite = new HashSet<>();

  /** What the current pass has entered; until it is shown to be finite it counts as endless. */
  private final Set<Use> entered = new HashSet<>();

  RequiredCycles(Models models) {
    this.models = models;
  }

  void check(Model model, Report report) {
    ClassName name = model.declaration().name();
    for (Member member : model.members()) {
      // A model that only uses another's cycle is left alone: the error is shown in the cycle.
      if (member.isRequired()
          && isEndless(member.shape())
          && entered.stream().anyMatch(use -> use.model.equals(name))) {
        report.add(member.element(), Problem.REQUIRED_CYCLE, member.label(), name.simpleName());
      }
    }
  }

  private boolean isEndless(Shape shape) {
    int known;
    do {
      known = finite.size();
      entered.clear();
      if (isFinite(shape, Map.of())) {
        return false;
      }
    } while (finite.size() > known);
    return true;
  }

  private boolean isFinite(Shape shape, Map<String, Boolean> variables) {
    return switch (shape.node()) {
      case WRAPPED, SCALAR -> isFinite(shape.inner(), variables);
      case VARIABLE -> variables.getOrDefault(((Shape.Variable) shape).type().name(), true);
      case NESTED -> isFinite(use((Shape.Nested) shape, variables));
      case PLAIN,
          TEXT,
          EPOCH,
          ENUMERATION,
          QUOTED,
          EMPTY_AS_NULL,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OR_NULL,
          OPTIONAL,
          BROKEN ->
          true;
    };
  }

  private Use use(Shape.Nested nested, Map<String, Boolean> variables) {
    List<Boolean> arguments = new ArrayList<>();
    nested.arguments().forEach(argument -> arguments.add(isFinite(argument, variables)));
    return new Use(nested.model(), arguments);
  }

  private boolean isFinite(Use use) {
    if (!finite.contains(use) && entered.add(use) && hasFiniteDocument(use)) {
      finite.add(use);
    }
    return finite.contains(use);
  }

  private boolean hasFiniteDocument(Use use) {
    Definition definition = models.find(use.model);
    Map<String, Boolean> variables = new HashMap<>();
    List<TypeVariableName> names = definition.declaration().variables();
    for (int i = 0; i < Math.min(names.size(), use.arguments.size()); i++) {
      variables.put(names.get(i).name(), use.arguments.get(i));
    }
    // Loops, not streams: a chain of models may be hundreds long, and each link takes stack.
    if (definition instanceof Hierarchy hierarchy) {
      for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
        if (isFinite(subtype.shape(), variables)) {
          return true;
        }
      }
      return hierarchy.subtypes().isEmpty();
    }
    for (Member member : definition instanceof Model model ? model.members() : List.<Member>of()) {
      if (member.isRequired() && !isFinite(member.shape(), variables)) {
        return false;
      }
    }
    return true;
  }
}
