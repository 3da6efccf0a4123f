/** What generated resources call. It stays binary compatible, but is not for use by hand. */
@NullMarked
package dev.precast.jsonapi.internal;

import org.jspecify.annotations.NullMarked;
