package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Every {@code Instant} in the member's type is a number of milliseconds since 1970 instead of ISO
 * 8601 text. Writing refuses an instant with a fraction of a millisecond: truncate it first.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface EpochMillis {}
