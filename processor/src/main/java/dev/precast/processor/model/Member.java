package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * One accessor, record component or constructor parameter.
 *
 * @param element where errors are shown
 * @param label how messages refer to it
 * @param access how its value is got from a value of the model
 * @param name the accessor's name without {@code get} or {@code is}
 * @param jsonNames the written name and then the aliases; if flattened, all the nested model's
 *     names
 * @param isNameGiven whether the written name is the user's own, and not derived
 * @param type the accessor's return type
 * @param nullable whether the accessor may return null
 * @param shape the value inside any Optional or Patch, boxed unless it is required
 * @param defaultArgument set if absence means Kotlin's default, to the position of the parameter
 * @param mustAppear whether absence is an error even though the value may be null or empty
 * @param constant set if the presence is {@link Presence#CONSTANT}
 * @param namesBySubtype if a parent is flattened, the JSON names of each of its subtypes
 */
public record Member(
    Element element,
    String label,
    Access access,
    String name,
    List<String> jsonNames,
    boolean isNameGiven,
    TypeName type,
    boolean nullable,
    Shape shape,
    Presence presence,
    OptionalInt defaultArgument,
    boolean mustAppear,
    Role role,
    boolean isRedacted,
    @Nullable Constant constant,
    Map<ClassName, List<String>> namesBySubtype) {

  /** A member's only value, and whether a constructor takes it. */
  public record Constant(Literal literal, boolean isComponent) {}

  /** What a member is to its model. */
  public enum Role {
    ORDINARY,
    SHORTHAND,
    FLATTENED,
    EXTRAS
  }

  /** Returns the name of the method that gives the value, in an interface or a record. */
  public String accessor() {
    return access.name();
  }

  /** Returns whether the member may be neither absent nor null. */
  public boolean isRequired() {
    return refusesNull() && !hasDefaultArgument();
  }

  public boolean refusesNull() {
    return presence == Presence.REQUIRED;
  }

  public boolean hasDefaultArgument() {
    return defaultArgument.isPresent();
  }

  /** Returns whether the member has a JSON name of its own. */
  public boolean isNamed() {
    return role == Role.ORDINARY || role == Role.SHORTHAND;
  }

  public boolean isConstant() {
    return constant != null;
  }

  /** Returns a flattened member with the names that it brings into its model. */
  public Member withJsonNames(List<String> names, Map<ClassName, List<String>> bySubtype) {
    return new Member(
        element,
        label,
        access,
        name,
        names,
        isNameGiven,
        type,
        nullable,
        shape,
        presence,
        defaultArgument,
        mustAppear,
        role,
        isRedacted,
        constant,
        bySubtype);
  }

  public Member withShape(Shape other) {
    return new Member(
        element,
        label,
        access,
        name,
        jsonNames,
        isNameGiven,
        type,
        nullable,
        other,
        presence,
        defaultArgument,
        mustAppear,
        role,
        isRedacted,
        constant,
        namesBySubtype);
  }
}
