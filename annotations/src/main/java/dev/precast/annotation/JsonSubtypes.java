package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose JSON is that of one of its subtypes, told apart by a discriminator
 * member that may stand anywhere in the object. The parent needs no {@link JsonModel}; each subtype
 * has one, and may have a {@link JsonTag} or {@link JsonFallback}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonSubtypes {
  /** The subtypes. A sealed parent needs no list. */
  Class<?>[] value() default {};

  /** The JSON name of the member that holds the tag. */
  String discriminator() default "type";
}
