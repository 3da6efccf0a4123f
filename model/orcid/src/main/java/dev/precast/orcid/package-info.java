/**
 * The requests and responses of ORCID's API 3.0; start at {@link dev.precast.orcid.Orcid}. An
 * accessor is its member's name in camel case, and <code>{"value": ...}</code> wrappers are
 * invisible.
 *
 * <h2 id="text">Wrapped text in activities</h2>
 *
 * <p>ORCID wraps a text such as a work's {@code url}, but also takes it bare, and its own sample
 * requests mix the two. To write either back as it came, such a member has two accessors. Read it
 * with {@code url()}, which returns a {@code String}, and give the builder's {@code url} a {@code
 * String}, which is written in a wrapper. {@code getUrl()} holds the text together with its form;
 * you need it only to implement the interface. Values that differ in that form are not equal.
 */
@NullMarked
package dev.precast.orcid;

import org.jspecify.annotations.NullMarked;
