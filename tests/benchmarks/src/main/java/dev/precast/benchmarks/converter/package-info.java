/** The same resources for jsonapi-converter. */
@NullMarked
package dev.precast.benchmarks.converter;

import org.jspecify.annotations.NullMarked;
