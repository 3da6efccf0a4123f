/** Chooses what of a graph of resources a document holds, and writes that. */
@NullMarked
package dev.precast.jsonapi.impl.write;

import org.jspecify.annotations.NullMarked;
