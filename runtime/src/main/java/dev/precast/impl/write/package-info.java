/** Writing. {@link dev.precast.impl.write.Printer} lists the parts. None of it is API. */
@NullMarked
package dev.precast.impl.write;

import org.jspecify.annotations.NullMarked;
