/** The smallest use of Precast: one annotated model, read, changed and written. */
@NullMarked
package dev.precast.demo;

import org.jspecify.annotations.NullMarked;
