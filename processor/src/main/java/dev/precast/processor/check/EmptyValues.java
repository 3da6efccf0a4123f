package dev.precast.processor.check;

import dev.precast.annotation.EmptyAsNull;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Shape;
import java.util.Set;

/** Leaves each {@link EmptyAsNull} only the empty values that its type could not be. */
final class EmptyValues {
  private final Outlines outlines;
  private final Report report;

  EmptyValues(Models models, Report report) {
    this.outlines = new Outlines(models);
    this.report = report;
  }

  Model narrow(Model model) {
    return model.withMembers(
        model.members().stream().map(member -> narrow(model, member)).toList());
  }

  private Member narrow(Model model, Member member) {
    if (!member.shape().any(Shape.EmptyAsNull.class::isInstance)) {
      return member;
    }
    Shape shape = narrow(member.shape());
    if (!outlines.areComplete(model.declaration().name())) {
      report.add(
          member.element(), Problem.UNRESOLVED_TYPE, member.label(), "a type inside its model");
    } else if (!shape.any(Shape.EmptyAsNull.class::isInstance)) {
      report.add(
          member.element(),
          Problem.WRONG_TYPE_FOR_ANNOTATION,
          member.label(),
          "EmptyAsNull",
          "a type that cannot be some empty value",
          member.type().withoutAnnotations());
    }
    return member.withShape(shape);
  }

  private Shape narrow(Shape shape) {
    Shape narrowed = shape.withParts(this::narrow);
    if (!(narrowed instanceof Shape.EmptyAsNull empty) || empty.asksCodec()) {
      return narrowed;
    }
    Set<JsonKind> kinds = JsonKind.withEmptyValue();
    kinds.removeAll(outlines.of(empty.value()).empties());
    return kinds.isEmpty() ? empty.value() : new Shape.EmptyAsNull(empty.value(), kinds);
  }
}
