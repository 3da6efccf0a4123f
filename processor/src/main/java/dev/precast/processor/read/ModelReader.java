package dev.precast.processor.read;

import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads a {@link JsonModel}. */
final class ModelReader {
  private ModelReader() {}

  /** Returns what stands in for a model that could not be read. */
  static Model empty(Declaration declaration) {
    return new Model(
        declaration, false, false, false, false, List.of(), List.of(), null, List.of(), List.of());
  }

  static Model read(Scope scope, TypeElement type) {
    return read(
        scope, type, new ModelOptions(scope.compilation, type, JsonModel.class), accessor -> true);
  }

  /** Takes which of the accessors are members. */
  static Model read(
      Scope scope, TypeElement type, ModelOptions options, Predicate<Accessor> isMember) {
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    if (!isRecord && type.getKind() != ElementKind.INTERFACE) {
      scope.report.add(type, Problem.NOT_A_MODEL, type.getSimpleName(), Placement.describe(type));
      return empty(scope.declare(type));
    }
    if (type.getModifiers().contains(Modifier.SEALED)) {
      scope.report.add(type, Problem.SEALED_MODEL, type.getSimpleName());
    }
    Naming naming = options.naming();
    boolean isTuple = Mark.has(type, JsonTuple.class);
    List<CustomCodecs.Codec> codecs = CustomCodecs.ofPackage(scope);
    Accessors accessors = new Accessors(scope, type);
    List<Member> members = new ArrayList<>();
    List<String> recorded = new ArrayList<>();
    List<Accessor> all = accessors.members();
    Optional<StrippedPrefixes> prefixes =
        isRecord || isTuple
            ? Optional.empty()
            : Optional.of(new StrippedPrefixes(scope, options, all));
    for (Accessor accessor : all) {
      String name = isRecord ? accessor.name() : options.memberName(accessor);
      scope.describe(accessor);
      Supplier<Optional<Member>> read =
          () ->
              isMember.test(accessor)
                  ? Optional.of(new MemberReader(scope, accessor).read(name, naming, codecs))
                  : Optional.empty();
      scope
          .attempt(accessor.element(), accessor.label(), read)
          .flatMap(Function.identity())
          .ifPresent(
              member -> {
                members.add(member);
                prefixes.ifPresent(notes -> notes.check(accessor, member));
                ForeignAnnotations.checkMember(scope, accessor, member, isTuple);
              });
      if (isTuple) {
        checkElement(scope, accessor);
      }
      if (isRecord && accessor.has(Redacted.class) && !declaresToString(type)) {
        scope.report.add(
            accessor.element(), Problem.EXPOSED_SECRET, accessor.label(), type.getSimpleName());
      }
      recorded.add(Recorded.entry(accessor));
    }
    List<String> checks = accessors.checks();
    Subtypes.checkListed(scope, type);
    if (!isTuple) {
      ForeignAnnotations.checkModel(scope, type, naming, members);
    }
    return new Model(
        scope.declare(type),
        isRecord,
        isTuple,
        options.rejectsUnknown(
            isTuple, members.stream().anyMatch(member -> member.role() == Member.Role.EXTRAS)),
        scope.compilation.containment.mayContainItself(type),
        members,
        checks,
        TagReader.ofModel(scope, type).orElse(null),
        recorded,
        List.of());
  }

  private static void checkElement(Scope scope, Accessor accessor) {
    List<String> faults = new ArrayList<>();
    Stream.of(JsonExtras.class, JsonFlatten.class, JsonShorthand.class)
        .filter(accessor::has)
        .forEach(annotation -> faults.add("has @" + annotation.getSimpleName()));
    if (accessor.hasGivenName()) {
      faults.add("has a name in @JsonMember");
    }
    if (accessor.type().is(ShapeReader.PATCH)) {
      faults.add("is a Patch, which could not be absent before another element");
    }
    faults.forEach(
        why -> scope.report.add(accessor.element(), Problem.BAD_TUPLE, accessor.label(), why));
  }

  /** Compilers show the one that Java gives a record like any other, except that it is final. */
  private static boolean declaresToString(TypeElement record) {
    return ElementFilter.methodsIn(record.getEnclosedElements()).stream()
        .filter(
            method ->
                method.getSimpleName().contentEquals("toString")
                    && method.getParameters().isEmpty())
        .anyMatch(method -> !method.getModifiers().contains(Modifier.FINAL));
  }
}
