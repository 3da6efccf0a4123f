/** Reads documents and resolves their relationships. */
@NullMarked
package dev.precast.jsonapi.impl.read;

import org.jspecify.annotations.NullMarked;
