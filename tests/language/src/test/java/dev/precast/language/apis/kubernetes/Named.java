package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonModel;

/** A reference to something by its name alone. */
@JsonModel
record Named(String name) {}
