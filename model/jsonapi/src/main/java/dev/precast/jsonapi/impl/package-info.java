/** What the codecs and the validator share. It is not exported, and is no API. */
@NullMarked
package dev.precast.jsonapi.impl;

import org.jspecify.annotations.NullMarked;
