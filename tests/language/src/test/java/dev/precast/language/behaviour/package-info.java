/** Ordinary models, compiled by the build as a user's are, and what their generated code does. */
@JsonUsing(PackageCodecsTest.Codes.class)
package dev.precast.language.behaviour;

import dev.precast.annotation.JsonUsing;
