package dev.precast.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Keeps the JIT from copying a hot method into its callers. A copy for each member would overflow
 * the processor's instruction cache, and use up the budget for inlining what is tiny. It takes
 * effect in the jar, whose packer makes the method look long.
 */
@Target(ElementType.METHOD)
@interface OutOfLine {}
