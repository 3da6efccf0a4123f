/** The smallest app that is of use, by which the cost of Precast in dex is measured. */
@NullMarked
package dev.precast.sample.small;

import org.jspecify.annotations.NullMarked;
