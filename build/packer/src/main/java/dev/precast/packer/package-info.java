/**
 * Packs compiled classes into a small jar. A jar deflates each class alone, so a class costs some
 * 600 bytes before it does anything; folding classes together here lets the source keep one job to
 * a file. No instruction that runs is changed, and public methods keep their names.
 */
@NullMarked
package dev.precast.packer;

import org.jspecify.annotations.NullMarked;
