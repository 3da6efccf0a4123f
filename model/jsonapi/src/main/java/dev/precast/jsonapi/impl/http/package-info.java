/** The grammars of URLs and headers, and the walk from page to page. */
@NullMarked
package dev.precast.jsonapi.impl.http;

import org.jspecify.annotations.NullMarked;
