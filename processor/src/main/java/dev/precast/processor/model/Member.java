package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One accessor or record component.
 *
 * @param element where errors are shown
 * @param accessor the method's name
 * @param name the accessor's name without {@code get} or {@code is}
 * @param jsonNames the written name and then the aliases; if flattened, all the nested model's
 *     names
 * @param type the accessor's return type
 * @param nullable whether the accessor may return null
 * @param shape the value inside any Optional or Patch, boxed unless it is required
 * @param mustAppear whether absence is an error even though the value may be null or empty
 * @param constant set if the presence is {@link Presence#CONSTANT}
 * @param namesBySubtype if a parent is flattened, the JSON names of each of its subtypes
 */
public record Member(
    Element element,
    String accessor,
    String name,
    List<String> jsonNames,
    TypeName type,
    boolean nullable,
    Shape shape,
    Presence presence,
    boolean mustAppear,
    Role role,
    boolean isRedacted,
    @Nullable Constant constant,
    Map<ClassName, List<String>> namesBySubtype) {

  /** A member's only value, and whether a record's constructor takes it. */
  public record Constant(Literal literal, boolean isComponent) {}

  /** What a member is to its model. */
  public enum Role {
    ORDINARY,
    SHORTHAND,
    FLATTENED,
    EXTRAS
  }

  public boolean isRequired() {
    return presence == Presence.REQUIRED;
  }

  /** Returns whether the member has a JSON name of its own. */
  public boolean isNamed() {
    return role == Role.ORDINARY || role == Role.SHORTHAND;
  }

  /** Returns how messages refer to it. */
  public String label() {
    return label(element, accessor);
  }

  /** Returns how messages refer to an accessor: with its model, if they are shown on that. */
  public static String label(Element shownOn, String accessor) {
    return (shownOn instanceof TypeElement ? shownOn.getSimpleName() + "." : "") + accessor + "()";
  }

  public boolean isConstant() {
    return constant != null;
  }

  /** Returns a flattened member with the names that it brings into its model. */
  public Member withJsonNames(List<String> names, Map<ClassName, List<String>> bySubtype) {
    return new Member(
        element,
        accessor,
        name,
        names,
        type,
        nullable,
        shape,
        presence,
        mustAppear,
        role,
        isRedacted,
        constant,
        bySubtype);
  }

  public Member withShape(Shape other) {
    return new Member(
        element,
        accessor,
        name,
        jsonNames,
        type,
        nullable,
        other,
        presence,
        mustAppear,
        role,
        isRedacted,
        constant,
        namesBySubtype);
  }
}
