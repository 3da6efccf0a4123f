package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a model whose JSON is an array of its members' values, in their declared order. It needs no
 * {@link JsonModel} beside it.
 *
 * <p>Members at the end may be absent if they are not required. One that is absent before another
 * is written as {@code null}, or as empty if it is a collection. An element too many is an error,
 * unless the model itself says {@code @JsonModel(unknown = Unknown.SKIP)}.
 *
 * <p>An array has no names, so a tuple cannot have a tag, extras, a shorthand, a {@code Patch}, or
 * members that are flattened or renamed.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonTuple {}
