/** What the packages below share. None of them is exported, or is API. */
@NullMarked
package dev.precast.jsonapi.impl;

import org.jspecify.annotations.NullMarked;
