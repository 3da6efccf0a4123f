package dev.precast.retrofit;

import dev.precast.JsonCodec;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;

/** How the bodies of one type are read and written. */
final class Binding<T> {
  private final JsonCodec<T> codec;
  private final MediaType mediaType;

  Binding(JsonCodec<T> codec, MediaType mediaType) {
    this.codec = Objects.requireNonNull(codec, "codec");
    this.mediaType = Objects.requireNonNull(mediaType, "mediaType");
  }

  Binding<List<T>> list() {
    return new Binding<>(codec.list(), mediaType);
  }

  /** Ignores the header's charset, as RFC 8259 says to; the codec tells the encoding itself. */
  T read(ResponseBody body) throws IOException {
    try (ResponseBody closing = body) {
      return codec.read(closing.byteStream());
    }
  }

  RequestBody write(T value) throws IOException {
    return JsonRequestBody.of(codec, value, mediaType);
  }
}
