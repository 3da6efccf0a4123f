package dev.precast.processor.read;

import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonFlatten;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * The annotations that mean "may be null" under another name than {@code Nullable}. Models that
 * release 0.1.0 compiled may have them anywhere. So they only make a required reference nullable,
 * and are passed over where {@code Nullable} would be an error or would change what is read.
 */
final class NullHints {
  private static final Set<String> NAMES =
      Set.of("CheckForNull", "NullableDecl", "NullAllowed", "PossiblyNull", "RecentlyNullable");

  private NullHints() {}

  static boolean has(Element place) {
    return place.getAnnotationMirrors().stream()
        .anyMatch(mirror -> NAMES.contains(new Mark(mirror).type().getSimpleName().toString()));
  }

  /** Returns the type of a member that has a hint, given the member's declarations. */
  static TypeUse apply(TypeUse type, List<Element> declarations) {
    boolean hasOwnAbsence =
        Stream.of(
                    ShapeReader.LIST,
                    ShapeReader.SET,
                    ShapeReader.MAP,
                    ShapeReader.OPTIONAL,
                    ShapeReader.PATCH,
                    ShapeReader.JSON_VALUE,
                    FieldReader.TO_ONE,
                    FieldReader.TO_MANY)
                .anyMatch(type::is)
            || declarations.stream()
                .anyMatch(
                    place ->
                        Mark.has(place, JsonConstant.class) || Mark.has(place, JsonFlatten.class));
    return hasOwnAbsence || type.kind().isPrimitive() ? type : type.withNullable(true);
  }
}
