package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that is a bare string, number or boolean in JSON: a record with one component, or a
 * class or interface with a static {@code of(value)} and a {@code value()}. It may be a map key.
 * What the constructor or {@code of} throws is reported with the value's location.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonScalar {}
