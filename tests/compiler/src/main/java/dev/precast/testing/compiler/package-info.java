/** Compiles sources from tests; start at {@link dev.precast.testing.compiler.Build}. */
@NullMarked
package dev.precast.testing.compiler;

import org.jspecify.annotations.NullMarked;
