package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On the member that a bare scalar fills: the model reads from {@code "x"} as well as from <code>
 * {"href": "x"}</code>, and is written back in the form it came in. No other member may be
 * required.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface JsonShorthand {}
