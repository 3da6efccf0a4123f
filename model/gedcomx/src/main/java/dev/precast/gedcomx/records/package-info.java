/**
 * What the GEDCOM X Record Extensions add: the fields of historical records, and their collections.
 */
@NullMarked
package dev.precast.gedcomx.records;

import org.jspecify.annotations.NullMarked;
