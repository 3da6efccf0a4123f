package dev.precast.processor.read;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads a {@link JsonModel}. */
final class ModelReader {
  private ModelReader() {}

  /** Returns what stands in for a model that could not be read. */
  static Model empty(Declaration declaration) {
    return new Model(declaration, false, false, false, List.of(), List.of(), null, List.of());
  }

  static Model read(Scope scope, TypeElement type) {
    return read(scope, type, Mark.find(type, JsonModel.class).orElseThrow(), accessor -> true);
  }

  /** Takes the annotation that has the options, and which of the accessors are members. */
  static Model read(Scope scope, TypeElement type, Mark mark, Predicate<Accessor> isMember) {
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    if (!isRecord && type.getKind() != ElementKind.INTERFACE) {
      scope.report.add(type, Problem.NOT_A_MODEL, type.getSimpleName(), Placement.describe(type));
      return empty(scope.declare(type));
    }
    if (type.getModifiers().contains(Modifier.SEALED)) {
      scope.report.add(type, Problem.SEALED_MODEL, type.getSimpleName());
    }
    Naming naming = mark.constant("naming", Naming.AS_DECLARED);
    List<CustomCodecs.Codec> codecs = CustomCodecs.ofPackage(scope);
    Accessors accessors = new Accessors(scope, type);
    List<Member> members = new ArrayList<>();
    List<String> recorded = new ArrayList<>();
    for (Accessor accessor : accessors.members()) {
      String name = isRecord ? accessor.name() : JsonNames.property(accessor);
      scope.attempt(
          accessor.element(),
          accessor.label(),
          () ->
              isMember.test(accessor)
                  && members.add(new MemberReader(scope, accessor).read(name, naming, codecs)));
      recorded.add(Recorded.entry(accessor));
    }
    List<String> checks = accessors.checks();
    HierarchyReader.checkListed(scope, type);
    return new Model(
        scope.declare(type),
        isRecord,
        mark.constant("unknown", Unknown.SKIP) == Unknown.REJECT,
        scope.compilation.containment.mayContainItself(type),
        members,
        checks,
        HierarchyReader.tagOf(scope, type).orElse(null),
        recorded);
  }
}
