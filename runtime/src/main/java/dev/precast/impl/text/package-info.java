/** Bytes, characters and pieces of messages. None of it is API. */
@NullMarked
package dev.precast.impl.text;

import org.jspecify.annotations.NullMarked;
