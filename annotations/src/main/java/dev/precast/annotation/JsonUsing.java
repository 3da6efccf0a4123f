package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a custom codec. On a member it serves the member's type, or wherever the codec's type
 * occurs inside it. On a package it serves every use of the codec's type in that package's models.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.PACKAGE})
@Repeatable(JsonUsing.List.class)
public @interface JsonUsing {
  /** A {@code JsonCodec} with a constructor that takes no arguments. */
  Class<?> value();

  /** Holds the codecs of a package that has several. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.PACKAGE)
  @interface List {
    /** The codecs. */
    JsonUsing[] value();
  }
}
