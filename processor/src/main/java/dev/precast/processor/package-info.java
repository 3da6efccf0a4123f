/**
 * The annotation processor. It finds models and defers those that are not ready; {@code read} turns
 * them into the plain values of {@code model}, {@code check} judges those, and {@code emit} writes
 * Java. None of it is API.
 */
@NullMarked
package dev.precast.processor;

import org.jspecify.annotations.NullMarked;
