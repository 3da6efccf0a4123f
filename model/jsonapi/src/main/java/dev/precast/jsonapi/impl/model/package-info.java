/** The models at run time, and the parts of documents that the public classes are views of. */
@NullMarked
package dev.precast.jsonapi.impl.model;

import org.jspecify.annotations.NullMarked;
