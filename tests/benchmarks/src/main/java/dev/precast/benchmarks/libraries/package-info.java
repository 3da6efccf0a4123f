/** The set-up of each library, in a class of its own so that a fork loads only one. */
@NullMarked
package dev.precast.benchmarks.libraries;

import org.jspecify.annotations.NullMarked;
