/** Plain values that describe what a user declared. Elements in them are only places for errors. */
@NullMarked
package dev.precast.processor.model;

import org.jspecify.annotations.NullMarked;
