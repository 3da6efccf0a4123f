package dev.precast.language.apis.github;

import dev.precast.annotation.JsonScalar;

/** An RFC 6570 template, whose braces a {@code URI} would refuse. */
@JsonScalar
record UriTemplate(String value) {}
