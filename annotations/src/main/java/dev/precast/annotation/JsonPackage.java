package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets options for all the models, resources and enums that are declared in a package, but not in
 * its subpackages. It goes in {@code package-info.java}. An option that a type gives itself takes
 * precedence, even if it gives the default value.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface JsonPackage {
  /** See {@link JsonModel#naming}. It does not apply to enums or tags. */
  Naming naming() default Naming.AS_DECLARED;

  /** See {@link JsonEnum#naming}. */
  Naming enumNaming() default Naming.AS_DECLARED;

  /**
   * See {@link JsonModel#unknown}. It does not apply to a {@link JsonTuple}, or to a model that has
   * {@link JsonExtras}.
   */
  Unknown unknown() default Unknown.SKIP;

  /** See {@link JsonModel#stripPrefixes}. */
  boolean stripPrefixes() default true;
}
