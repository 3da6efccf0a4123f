/**
 * What generated codecs run on. Start at {@link dev.precast.JsonCodec}; {@link
 * dev.precast.JsonValue} holds JSON that has no model.
 */
@NullMarked
package dev.precast;

import org.jspecify.annotations.NullMarked;
