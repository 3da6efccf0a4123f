/**
 * A compressor for RFC 1951 that searches for the shortest encoding. It beats zlib on small class
 * files, and its output does not depend on which zlib a machine has.
 */
@NullMarked
package dev.precast.packer.deflate;

import org.jspecify.annotations.NullMarked;
