package dev.precast.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a generated class, which linters and coverage tools know by this name, and records what
 * compilers lose of its model once that is a class file.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * The accessors in order. Each is followed by its nullable positions: {@code "name ?"} for the
   * type itself, {@code "tags 0?"} for its first type argument or its array's component.
   */
  String[] value() default {};
}
