package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Every number and boolean in the member's type is written as a string, such as {@code
 * "9007199254740993"}. That includes the values of scalars, and times that have {@link
 * EpochSeconds} or {@link EpochMillis}. A {@code float} or {@code double} may then also be {@code
 * "NaN"}, {@code "Infinity"} or {@code "-Infinity"}.
 *
 * <p>A value without quotes is read too. An interface model writes it back without them, unless it
 * is inside a collection.
 *
 * <p>On the value of a {@link JsonScalar}, it holds wherever that scalar is used.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsonQuoted {}
