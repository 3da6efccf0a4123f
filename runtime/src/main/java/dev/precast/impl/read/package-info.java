/** Reading. {@link dev.precast.impl.read.Tokenizer} lists the parts. None of it is API. */
@NullMarked
package dev.precast.impl.read;

import org.jspecify.annotations.NullMarked;
