package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the enum constant or the subtype that unknown input is read as. A subtype keeps the unknown
 * tag if it has a {@code String} member named like the discriminator, or {@link JsonExtras}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface JsonFallback {}
