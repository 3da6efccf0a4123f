package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the tag of a subtype, which is the value of its discriminator. Without this annotation the
 * tag is the subtype's simple name, whatever its {@link Naming}. Tags are case-sensitive.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonTag {
  /** The tag. */
  String value();
}
