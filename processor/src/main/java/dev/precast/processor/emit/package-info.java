/** Turns checked models into Java. Nothing here reports an error. */
@NullMarked
package dev.precast.processor.emit;

import org.jspecify.annotations.NullMarked;
