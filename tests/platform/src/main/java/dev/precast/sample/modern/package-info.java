/** An app for Android API 26, with the types and the formats that need it. */
@NullMarked
@JsonPackage(naming = Naming.SNAKE_CASE)
package dev.precast.sample.modern;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.NullMarked;
