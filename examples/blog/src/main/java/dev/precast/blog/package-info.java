/** A JSON:API server and its client. */
@NullMarked
package dev.precast.blog;

import org.jspecify.annotations.NullMarked;
