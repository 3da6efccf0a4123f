/** What the lists, sets and maps in values are made of. None of it is API. */
@NullMarked
package dev.precast.impl.value;

import org.jspecify.annotations.NullMarked;
