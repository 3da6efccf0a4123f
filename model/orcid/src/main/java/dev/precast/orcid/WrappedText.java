package dev.precast.orcid;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text whose JSON is not the usual wrapper, such as a bare string. It keeps that form for
 * writing. A text in the usual form is read as a plain {@code String}.
 */
final class WrappedText implements CharSequence {
  private final Wrapper wrapper;

  private WrappedText(Wrapper wrapper) {
    this.wrapper = wrapper;
  }

  static @Nullable String unwrap(@Nullable CharSequence text) {
    if (text instanceof WrappedText) {
      return ((WrappedText) text).wrapper.value();
    }
    return text == null ? null : text.toString();
  }

  @Override
  public int length() {
    return toString().length();
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WrappedText && wrapper.equals(((WrappedText) other).wrapper);
  }

  @Override
  public int hashCode() {
    return wrapper.hashCode();
  }

  @Override
  public String toString() {
    return Objects.toString(wrapper.value(), "");
  }

  /** Takes the place of {@code @JsonWrapped}, which refuses a bare string. */
  static final class Codec extends JsonCodec<CharSequence> {
    @Override
    public CharSequence read(JsonReader reader) throws IOException {
      boolean bare = reader.peek() == JsonValue.Kind.STRING;
      Wrapper wrapper = WrapperJson.CODEC.read(reader);
      String text = wrapper.value();
      return bare || text == null || !wrapper.extras().isEmpty() ? new WrappedText(wrapper) : text;
    }

    @Override
    public void write(CharSequence text, JsonWriter writer) throws IOException {
      if (text instanceof WrappedText) {
        WrapperJson.CODEC.write(((WrappedText) text).wrapper, writer);
      } else {
        writer.beginObject().name("value").value(text.toString()).endObject();
      }
    }
  }
}
