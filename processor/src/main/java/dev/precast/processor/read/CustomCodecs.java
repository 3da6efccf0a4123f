package dev.precast.processor.read;

import dev.precast.annotation.JsonUsing;
import dev.precast.processor.diagnostic.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reads and checks what {@link JsonUsing} names. */
final class CustomCodecs {
  /** A user's codec, and the type that it serves. */
  record Codec(TypeElement codec, TypeUse served) {}

  private CustomCodecs() {}

  /** Returns the codecs that the scope's package names. */
  static List<Codec> ofPackage(Scope scope) {
    List<Codec> codecs = new ArrayList<>();
    for (Mark mark : marks(scope.home)) {
      read(scope, mark, scope.home)
          .ifPresent(
              codec -> {
                for (Codec other : codecs) {
                  if (other.served.isSame(codec.served)) {
                    scope.report.add(
                        scope.home,
                        Problem.DUPLICATE_CODEC,
                        other.codec,
                        codec.codec,
                        codec.served);
                  }
                }
                codecs.add(codec);
              });
    }
    return codecs;
  }

  private static List<Mark> marks(Element place) {
    List<Mark> marks = new ArrayList<>();
    // ECJ shows repeated annotations one by one, and javac in their container.
    for (AnnotationMirror mirror : place.getAnnotationMirrors()) {
      Mark mark = new Mark(mirror);
      if (mark.type().getQualifiedName().contentEquals(JsonUsing.class.getCanonicalName())) {
        marks.add(mark);
      }
    }
    Mark.find(place, JsonUsing.List.class)
        .ifPresent(
            list ->
                list.values("value").forEach(item -> marks.add(new Mark((AnnotationMirror) item))));
    return marks;
  }

  static Optional<Codec> read(Scope scope, Mark mark, Element at) {
    Object named =
        mark.values("value").stream().findFirst().orElseThrow(() -> new Unresolved("a codec"));
    if (!(named instanceof DeclaredType type)) {
      scope.report.add(at, Problem.BAD_CODEC, named, "is not a class");
      return Optional.empty();
    }
    TypeElement codec = (TypeElement) type.asElement();
    Ancestry ancestry = new Ancestry(codec);
    Optional<TypeUse> base =
        ancestry.types().stream()
            .map(ancestry::as)
            .filter(use -> use.is("dev.precast.JsonCodec"))
            .findFirst();
    Optional<String> fault =
        base.isEmpty() || base.get().isRaw()
            ? Optional.of("does not extend JsonCodec<T>")
            : constructionFault(scope, codec);
    fault.ifPresent(why -> scope.report.add(at, Problem.BAD_CODEC, codec.getQualifiedName(), why));
    // Even one that cannot be made serves its type, or each use of that would be an error too.
    return base.filter(use -> !use.isRaw() && codec.getTypeParameters().isEmpty())
        .map(use -> new Codec(codec, use.part(0)));
  }

  private static Optional<String> constructionFault(Scope scope, TypeElement codec) {
    if (codec.getKind() != ElementKind.CLASS || codec.getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.of("is abstract");
    }
    if (!codec.getTypeParameters().isEmpty()) {
      return Optional.of("has type parameters");
    }
    if (codec.getNestingKind() != NestingKind.TOP_LEVEL
        && !codec.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("is an inner class, not a static one");
    }
    if (!scope.compilation.isVisible(codec, scope.home)) {
      return Optional.of("is not visible from " + scope.describeHome());
    }
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(codec.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty()
          && scope.compilation.isVisible(constructor, scope.home)) {
        scope.use(constructor);
        return scope.compilation.throwsChecked(constructor)
            ? Optional.of("has a constructor that throws a checked exception")
            : Optional.empty();
      }
    }
    return Optional.of("has no visible constructor without parameters");
  }
}
