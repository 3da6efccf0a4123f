/**
 * The open vocabularies of GEDCOM X. Each has a constant for every URI that the specifications
 * define, named after its last segment, and keeps any other value as it was written.
 */
@NullMarked
package dev.precast.gedcomx.vocabulary;

import org.jspecify.annotations.NullMarked;
