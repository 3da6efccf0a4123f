package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how the constants of an enum are named in JSON. A constant's own {@link JsonMember} takes
 * precedence.
 *
 * <p>The words of a constant's name are divided by underscores. If the name has a small letter, a
 * capital starts a word too, as in {@code InProgress}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonEnum {
  /** How {@code IN_PROGRESS} is spelled. If it is not given, the {@link JsonPackage} decides. */
  Naming naming() default Naming.AS_DECLARED;
}
