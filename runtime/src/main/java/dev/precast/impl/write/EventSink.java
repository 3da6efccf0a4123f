package dev.precast.impl.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonEvent;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes server-sent events, and flushes each. */
public final class EventSink<T extends @Nullable Object> implements JsonSink<JsonEvent<T>> {
  private final JsonCodec<T> codec;
  private final OutputStream out;
  private final JsonOptions options;
  private final @Nullable String endMarker;

  /** False once closed, and while at work, so that a failure leaves it false. */
  private boolean isOpen = true;

  /** A reader keeps the last id until it is given another. */
  private String id = "";

  public EventSink(
      JsonCodec<T> codec, OutputStream out, @Nullable String endMarker, JsonOptions options) {
    this.codec = codec;
    this.out = Objects.requireNonNull(out);
    this.endMarker = endMarker;
    this.options = options.withIndent("");
  }

  @Override
  public void write(JsonEvent<T> event) throws IOException {
    if (!isOpen) {
      throw new IllegalStateException("The sink is closed, or has failed");
    }
    isOpen = false;
    String name = event.name().equals("message") ? "" : "event: " + event.name() + '\n';
    String fields = event.id().equals(id) ? name : name + "id: " + event.id() + '\n';
    send(fields, Writing.toJson(codec, event.data(), options));
    id = event.id();
    isOpen = true;
  }

  private void send(String fields, String data) throws IOException {
    out.write((fields + "data: " + data + "\n\n").getBytes(UTF_8));
    flush();
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    boolean wasOpen = isOpen;
    isOpen = false;
    if (wasOpen && endMarker != null) {
      send("", endMarker);
    }
  }
}
