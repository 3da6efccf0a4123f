/** Precast codecs for Retrofit; start at {@link dev.precast.retrofit.PrecastConverterFactory}. */
@NullMarked
package dev.precast.retrofit;

import org.jspecify.annotations.NullMarked;
