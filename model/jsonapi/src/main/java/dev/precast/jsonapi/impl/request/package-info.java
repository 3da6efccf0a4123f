/** Checks the resource in a request to a server, and applies it. */
@NullMarked
package dev.precast.jsonapi.impl.request;

import org.jspecify.annotations.NullMarked;
