package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that validates each value after it is read or built. It must be a {@code void}
 * default method, or a {@code void} method of a record. The checks of parents run first, and then
 * the others in their declared order.
 *
 * <p>What a check throws while reading becomes the cause of a {@code JsonException} with the
 * object's location. A builder lets it through unchanged. A record's checks do not run when its
 * constructor is called directly.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface JsonCheck {}
