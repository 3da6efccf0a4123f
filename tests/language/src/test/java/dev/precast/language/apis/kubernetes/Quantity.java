package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonScalar;

/** An amount with a suffix, such as {@code "64Mi"}. */
@JsonScalar
record Quantity(String value) {}
