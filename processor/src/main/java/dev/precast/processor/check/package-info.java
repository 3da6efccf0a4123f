/** Rules that span several members or models. */
@NullMarked
package dev.precast.processor.check;

import org.jspecify.annotations.NullMarked;
