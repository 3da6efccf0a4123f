/** The codecs, which join a model to the readers and the writers. */
@NullMarked
package dev.precast.jsonapi.impl.codec;

import org.jspecify.annotations.NullMarked;
