package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the tag of a subtype, which is the value of its discriminator or the name in its wrapper.
 * Without this annotation the tag is the subtype's simple name, whatever its {@link Naming}. Tags
 * are case-sensitive.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonTag {
  /** The tag. */
  String value();

  /**
   * Whether the tag is a string in JSON. If not, it must be a number or a boolean. The number
   * {@code 10} is the same tag as {@code 10.0}, but not as {@code "10"}.
   */
  boolean quoted() default true;
}
