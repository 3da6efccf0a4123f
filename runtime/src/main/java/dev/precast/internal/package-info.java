/**
 * What generated code and the ready formats call. Do not use it by hand: it does not check that its
 * calls come in order. Its public members stay compatible, because libraries ship generated code.
 *
 * <p>The constructors of {@link dev.precast.internal.Input} and {@link dev.precast.internal.Output}
 * are the exception. They take a class that is not exported, and only the runtime can call them.
 */
@NullMarked
package dev.precast.internal;

import org.jspecify.annotations.NullMarked;
