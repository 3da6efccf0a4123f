/**
 * What only generated code calls. Do not use it by hand: it does not check that its calls come in
 * order. Its public members stay binary compatible, because libraries ship generated code.
 */
@NullMarked
package dev.precast.internal;

import org.jspecify.annotations.NullMarked;
