package dev.precast;

import java.io.IOException;
import java.util.Objects;

/**
 * A codec that is made of another one and two functions. It has the other one's options.
 *
 * <pre>{@code
 * new ConvertingCodec<>(JsonCodecs.STRING, Currency::getInstance, Currency::getCurrencyCode)
 * }</pre>
 *
 * <p>To name one in {@code @JsonUsing}, extend this class and call its constructor from your own.
 *
 * @param <J> the type that is read and written as JSON
 * @param <T> the type of the values
 */
public class ConvertingCodec<J, T> extends JsonCodec<T> {
  /**
   * A function. The JDK's own is missing on Android before API 24.
   *
   * @param <A> the type of the argument
   * @param <B> the type of the result
   */
  @FunctionalInterface
  public interface Conversion<A, B> {
    /** Converts a value. What it throws becomes a {@link JsonException} with the location. */
    B apply(A value) throws IOException;
  }

  private final JsonCodec<J> json;
  private final Conversion<J, T> afterReading;
  private final Conversion<T, J> beforeWriting;

  /** Makes a codec. The functions must be thread-safe. */
  public ConvertingCodec(
      JsonCodec<J> json, Conversion<J, T> afterReading, Conversion<T, J> beforeWriting) {
    super(json.options);
    this.json = json.target();
    this.afterReading = Objects.requireNonNull(afterReading);
    this.beforeWriting = Objects.requireNonNull(beforeWriting);
  }

  @Override
  public final T read(JsonReader reader) throws IOException {
    return convert(afterReading, json.read(reader));
  }

  @Override
  public final void write(T value, JsonWriter writer) throws IOException {
    json.write(convert(beforeWriting, value), writer);
  }

  private static <A, B> B convert(Conversion<A, B> conversion, A value) {
    try {
      return conversion.apply(value);
    } catch (IOException e) {
      // Such as a MalformedURLException. As it is, it would be taken for the stream's.
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
