package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value travels inside an object with one member, as in <code>{"value": "Ada"}</code>. A null
 * wrapper and a null inside it both read as null, and are written back as they came. Other members
 * of the wrapper are skipped.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsonWrapped {
  /** The name of the wrapper's member. */
  String value() default "value";
}
