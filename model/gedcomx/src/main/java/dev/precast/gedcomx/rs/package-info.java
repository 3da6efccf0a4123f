/** What GEDCOM X RS, the specification for web services, adds: links and summaries for display. */
@NullMarked
package dev.precast.gedcomx.rs;

import org.jspecify.annotations.NullMarked;
