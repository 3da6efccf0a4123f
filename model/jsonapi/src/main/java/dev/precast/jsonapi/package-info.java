/**
 * JSON:API 1.1 without reflection, for clients and servers: documents, resources, relationships,
 * queries, pages, media types, errors, Atomic Operations and a validator.
 *
 * <p>Annotate an interface that extends {@link dev.precast.jsonapi.Resource} with
 * {@code @JsonApiResource} to get its codecs, or read any document with {@link
 * dev.precast.jsonapi.JsonApi#UNTYPED}. Everything here but a cursor is immutable and thread-safe.
 */
@NullMarked
package dev.precast.jsonapi;

import org.jspecify.annotations.NullMarked;
