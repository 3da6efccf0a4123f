/**
 * What FamilySearch's API adds to GEDCOM X. {@link dev.precast.gedcomx.familysearch.FamilySearch}
 * reads its responses.
 */
@NullMarked
package dev.precast.gedcomx.familysearch;

import org.jspecify.annotations.NullMarked;
