/**
 * The GEDCOM X date format: simple dates, ranges and recurring dates in the proleptic Gregorian
 * calendar. Start from {@link dev.precast.gedcomx.date.FormalDate#parse}.
 */
@NullMarked
package dev.precast.gedcomx.date;

import org.jspecify.annotations.NullMarked;
