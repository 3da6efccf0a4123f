package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a member whose value is inside an object, as in <code>{"value": "Ada"}</code>. The wrapper
 * goes around the whole value, not around each element of a list. Other members of the wrapper are
 * skipped.
 *
 * <p>Unless the member is required, {@code null}, <code>{"value": null}</code> and <code>{}</code>
 * are all read as null. An interface model writes back whichever of them it read.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface JsonWrapped {
  /** The name of the wrapper's member. */
  String value() default "value";

  /**
   * Whether the value may also come without its wrapper. It must then be a string, a number or a
   * boolean in JSON. An interface model writes it back as it came; a value that is set gets the
   * wrapper.
   */
  boolean orBare() default false;
}
