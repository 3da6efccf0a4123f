/** The validator's checks. They are not exported, and are no API. */
@NullMarked
package dev.precast.jsonapi.impl.validation;

import org.jspecify.annotations.NullMarked;
