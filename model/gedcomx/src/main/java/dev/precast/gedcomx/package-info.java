/**
 * GEDCOM X in JSON. {@code GedcomxJson.CODEC} reads and writes a {@link
 * dev.precast.gedcomx.Gedcomx}, {@link dev.precast.gedcomx.GedcomxIndex} follows its references,
 * and {@link dev.precast.gedcomx.GedcomxValidator} checks it.
 *
 * <p>Reading is tolerant and loses nothing. So a property marked "Required" can still be null or
 * empty; the validator reports it.
 */
@NullMarked
package dev.precast.gedcomx;

import org.jspecify.annotations.NullMarked;
