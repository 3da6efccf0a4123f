/** Atom feeds in JSON, in which services return search results, matches and change histories. */
@NullMarked
package dev.precast.gedcomx.atom;

import org.jspecify.annotations.NullMarked;
