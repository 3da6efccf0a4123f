/** The catalogue of compile errors. */
@NullMarked
package dev.precast.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
