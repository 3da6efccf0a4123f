/**
 * The runtime's workings. This package has what reading and writing share.
 *
 * <p>Nothing here or in the packages below is API: they are not exported, generated code never
 * calls them, and any release may change them.
 */
@NullMarked
package dev.precast.impl;

import org.jspecify.annotations.NullMarked;
