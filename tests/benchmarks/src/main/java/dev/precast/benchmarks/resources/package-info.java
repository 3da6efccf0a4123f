/** Precast's typed resources for the JSON:API workload. */
@NullMarked
package dev.precast.benchmarks.resources;

import org.jspecify.annotations.NullMarked;
