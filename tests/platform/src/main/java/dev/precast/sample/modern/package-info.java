/** An app for Android API 26, with the types and the formats that need it. */
@NullMarked
package dev.precast.sample.modern;

import org.jspecify.annotations.NullMarked;
