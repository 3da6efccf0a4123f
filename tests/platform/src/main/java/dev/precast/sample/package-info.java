/** An app for Android API 21 whose models use each feature that generates code of its own. */
@NullMarked
package dev.precast.sample;

import org.jspecify.annotations.NullMarked;
