package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the enum constant or the subtype that unknown input is read as.
 *
 * <p>A constant is written under its own name, so the unknown text is lost. Two unknown keys of one
 * map both become that constant, and so count as a repeated key.
 *
 * <p>A subtype keeps the unknown tag if it has {@link JsonExtras}, or a {@code String} member with
 * the discriminator's name. If it has no tag to write back, it writes its own. An object without
 * any tag is still an error, unless the fallback is {@link #untagged}. {@link Tagging} says what
 * the fallback gets where there is no discriminator. A {@link JsonApiResource} always keeps its
 * type.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface JsonFallback {
  /**
   * Whether the subtype also gets an object whose discriminator is absent or null. It then writes a
   * tag of its own only if it has a {@link JsonTag}, and an interface only if it was not read
   * without one. The parent may have a second, plain fallback, which then gets the unknown tags.
   */
  boolean untagged() default false;
}
