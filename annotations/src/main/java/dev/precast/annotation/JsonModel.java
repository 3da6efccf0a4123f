package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface or a record as a JSON object. For {@code Researcher} the processor writes
 * {@code ResearcherJson}, which holds {@code CODEC}, {@code builder()} and {@code builder(from)}.
 *
 * <p>Every abstract method, inherited ones included, is a member. {@code name()}, {@code getName()}
 * and, for a boolean, {@code isName()} all declare the member {@code name}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonModel {
  /** How the names of accessors become JSON names. It applies to inherited accessors too. */
  Naming naming() default Naming.AS_DECLARED;

  /** What reading does with a member that the model does not name. */
  Unknown unknown() default Unknown.SKIP;
}
