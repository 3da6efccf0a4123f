/**
 * GEDCOM X files: ZIP archives, named {@code .gedx}, of documents and media. {@link
 * dev.precast.gedcomx.gedx.GedxFile} reads them, and {@link dev.precast.gedcomx.gedx.GedxWriter}
 * writes them.
 */
@NullMarked
package dev.precast.gedcomx.gedx;

import org.jspecify.annotations.NullMarked;
