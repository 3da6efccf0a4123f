/** What the packages of this module share. It is not exported, and may change in any release. */
@NullMarked
package dev.precast.gedcomx.impl;

import org.jspecify.annotations.NullMarked;
