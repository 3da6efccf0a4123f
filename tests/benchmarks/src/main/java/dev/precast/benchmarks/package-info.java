/**
 * Measures Precast beside other JSON libraries; docs/contributing/benchmarks.md gives the method.
 */
@NullMarked
package dev.precast.benchmarks;

import org.jspecify.annotations.NullMarked;
