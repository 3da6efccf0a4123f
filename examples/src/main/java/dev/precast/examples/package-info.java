/** A command line that summarises, prints and validates documents of the ready formats. */
@NullMarked
package dev.precast.examples;

import org.jspecify.annotations.NullMarked;
