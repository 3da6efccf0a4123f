/**
 * The requests and responses of ORCID's API 3.0; start at {@link dev.precast.orcid.Orcid}. An
 * accessor is its member's name in camel case, and <code>{"value": ...}</code> wrappers are
 * invisible.
 */
@NullMarked
package dev.precast.orcid;

import org.jspecify.annotations.NullMarked;
