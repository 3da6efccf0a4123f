/** The only stage that asks the compiler about elements. */
@NullMarked
package dev.precast.processor.read;

import org.jspecify.annotations.NullMarked;
