package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets how an accessor, a record component or an enum constant is named in JSON. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsonMember {
  /** The JSON name. If it is not given, the name comes from the declaration. */
  String value() default "";

  /** Other names that are read as this one. They are never written. */
  String[] aliases() default {};

  /** Makes absence an error for a nullable member or a collection, which is then always written. */
  boolean required() default false;
}
