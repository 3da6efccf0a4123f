package dev.precast.retrofit;

import dev.precast.JsonCodec;
import java.io.IOException;
import java.io.OutputStream;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.Buffer;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to the server. Some servers refuse a request without a {@code Content-Length},
 * so a small body is encoded ahead; a large one is encoded as it is sent, and never held whole.
 */
final class JsonRequestBody<T> extends RequestBody {
  static final int MOST_BUFFERED_BYTES = 256 * 1024;

  private final JsonCodec<T> codec;
  private final T value;
  private final MediaType mediaType;
  private final byte @Nullable [] encoded;

  private JsonRequestBody(
      JsonCodec<T> codec, T value, MediaType mediaType, byte @Nullable [] encoded) {
    this.codec = codec;
    this.value = value;
    this.mediaType = mediaType;
    this.encoded = encoded;
  }

  static <T> RequestBody of(JsonCodec<T> codec, T value, MediaType mediaType) throws IOException {
    BoundedBuffer buffer = new BoundedBuffer();
    try {
      codec.write(value, buffer);
    } catch (BufferFull e) {
      return new JsonRequestBody<>(codec, value, mediaType, null);
    }
    return new JsonRequestBody<>(codec, value, mediaType, buffer.bytes.readByteArray());
  }

  @Override
  public MediaType contentType() {
    return mediaType;
  }

  @Override
  public long contentLength() {
    return encoded == null ? -1 : encoded.length;
  }

  @Override
  public void writeTo(BufferedSink sink) throws IOException {
    if (encoded != null) {
      sink.write(encoded);
      return;
    }
    try {
      codec.write(value, sink.outputStream());
    } catch (RuntimeException e) {
      // OkHttp would throw this again on its own thread, which ends an Android app.
      throw new IOException("Cannot write the request body: " + e.getMessage(), e);
    }
  }

  private static final class BoundedBuffer extends OutputStream {
    private final Buffer bytes = new Buffer();

    @Override
    public void write(int b) throws BufferFull {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws BufferFull {
      if (bytes.size() + length > MOST_BUFFERED_BYTES) {
        throw new BufferFull();
      }
      bytes.write(source, offset, length);
    }
  }

  private static final class BufferFull extends IOException {
    private static final long serialVersionUID = 1L;
  }
}
