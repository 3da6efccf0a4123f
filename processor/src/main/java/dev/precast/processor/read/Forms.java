package dev.precast.processor.read;

import dev.precast.annotation.DatePattern;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonQuoted;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.PlainKind;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.TextKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * The annotations that set the form of each number, boolean or time in a type.
 *
 * @param at where errors are shown
 * @param time which of {@link #OF_TIMES} is there, if any
 */
record Forms(Element at, String label, boolean quoted, Optional<Mark> time) {
  static final List<Class<?>> OF_TIMES =
      List.of(EpochMillis.class, EpochSeconds.class, DatePattern.class);

  static final List<Class<?>> ALL =
      Stream.concat(OF_TIMES.stream(), Stream.of(JsonQuoted.class)).toList();

  static Forms none(Element at, String label) {
    return new Forms(at, label, false, Optional.empty());
  }

  static Forms of(Scope scope, Accessor accessor) {
    List<Mark> times = OF_TIMES.stream().flatMap(each -> accessor.mark(each).stream()).toList();
    if (times.size() > 1) {
      scope.report.add(
          accessor.element(),
          Problem.CONFLICTING_ANNOTATIONS,
          accessor.label(),
          "@" + times.get(0).type().getSimpleName(),
          "@" + times.get(1).type().getSimpleName());
    }
    return new Forms(
        accessor.element(),
        accessor.label(),
        accessor.has(JsonQuoted.class),
        times.stream().findFirst());
  }

  /** Returns the forms for a scalar's value. Its own form of a time goes before the member's. */
  Forms within(Forms member) {
    Forms ofTime = time.isPresent() ? this : member;
    return new Forms(ofTime.at, ofTime.label, quoted || member.quoted, ofTime.time);
  }

  /** Returns the forms for the key of a map, which has its quotes anyway. */
  Forms forKey() {
    return new Forms(at, label, false, time);
  }

  boolean has(Class<?> annotation) {
    return time.filter(mark -> mark.is(annotation)).isPresent();
  }

  boolean hasEpoch() {
    return has(EpochMillis.class) || has(EpochSeconds.class);
  }

  /** Returns whether these give a type another form than its usual one. */
  boolean applyTo(TypeUse type) {
    return quotes(type) || setsTime(type);
  }

  private boolean quotes(TypeUse type) {
    return quoted
        && PlainKind.of(type.name()).filter(kind -> kind.json() != JsonKind.STRING).isPresent();
  }

  private boolean setsTime(TypeUse type) {
    return TextKind.of(type.name())
        .filter(
            kind -> hasEpoch() ? kind == TextKind.INSTANT : time.isPresent() && kind.takesPattern())
        .isPresent();
  }

  Shape plain(TypeUse type, PlainKind kind) {
    Shape shape = new Shape.Plain(type.name(), kind);
    return quotes(type) ? new Shape.Quoted(shape) : shape;
  }

  Shape text(Scope scope, TypeUse type, TextKind kind) {
    if (!setsTime(type)) {
      return new Shape.Text(kind, null);
    } else if (hasEpoch()) {
      Shape epoch = new Shape.Epoch(has(EpochSeconds.class));
      return quoted ? new Shape.Quoted(epoch) : epoch;
    }
    String declared = time.flatMap(mark -> mark.string("value")).orElse("");
    Optional<String> fault = TimePatterns.fault(declared, kind);
    fault.ifPresent(
        why ->
            scope.report.add(
                at, Problem.BAD_PATTERN, label, declared, why, kind.type().simpleName()));
    return fault.isPresent()
        ? new Shape.Broken(kind.type())
        : new Shape.Text(kind, TimePatterns.of(declared));
  }

  /** Reports an annotation that found nothing to apply to in a type's shape. */
  void checkUsed(Scope scope, TypeUse type, Shape shape) {
    if (!shape.any(Shape.Broken.class::isInstance)) {
      if (quoted && !shape.any(Shape.Quoted.class::isInstance)) {
        wrongType(scope, "JsonQuoted", "a number or boolean that has no custom codec", type);
      }
      if (!shape.any(this::isSetTime)) {
        reportTime(scope, type);
      }
    } else if (!type.any(this::setsTime)) {
      // Without a shape, the type alone must tell.
      reportTime(scope, type);
    }
  }

  private boolean isSetTime(Shape shape) {
    return hasEpoch()
        ? shape instanceof Shape.Epoch
        : shape instanceof Shape.Text text && text.pattern() != null;
  }

  private void reportTime(Scope scope, TypeUse type) {
    String needed =
        (hasEpoch() ? "an Instant" : "a date or time of java.time") + " that has no custom codec";
    time.ifPresent(mark -> wrongType(scope, mark.type().getSimpleName(), needed, type));
  }

  private void wrongType(Scope scope, CharSequence annotation, String needed, TypeUse type) {
    scope.report.add(at, Problem.WRONG_TYPE_FOR_ANNOTATION, label, annotation, needed, type);
  }
}
