package dev.precast;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Codecs for plain values, as in {@code PageJson.codec(JsonCodecs.STRING)}, maps and null. */
public final class JsonCodecs {
  /** A string. */
  public static final JsonCodec<String> STRING = new StringCodec();

  /** {@code true} or {@code false}. */
  public static final JsonCodec<Boolean> BOOLEAN = new BooleanCodec();

  /** An integer that fits 32 bits. */
  public static final JsonCodec<Integer> INTEGER = new IntegerCodec();

  /** An integer that fits 64 bits. */
  public static final JsonCodec<Long> LONG = new LongCodec();

  /** A number, rounded to the nearest double. */
  public static final JsonCodec<Double> DOUBLE = new DoubleCodec();

  private JsonCodecs() {}

  /** Returns a codec, with the same options, for an object whose members are all such values. */
  public static <T extends @Nullable Object> JsonCodec<Map<String, T>> mapOf(JsonCodec<T> values) {
    return new MapCodec<>(values.target()).with(values.options);
  }

  /** Returns a codec, with the same options, that also reads and writes null. */
  public static <T> JsonCodec<@Nullable T> nullable(JsonCodec<T> codec) {
    return new NullableCodec<>(codec.target()).with(codec.options);
  }

  static final class StringCodec extends DirectCodec<String> {
    @Override
    protected String decode(Input in) throws IOException {
      return in.nextString();
    }

    @Override
    protected void encode(String value, Output out) throws IOException {
      out.value(value);
    }
  }

  static final class BooleanCodec extends DirectCodec<Boolean> {
    @Override
    protected Boolean decode(Input in) throws IOException {
      return in.nextBoolean();
    }

    @Override
    protected void encode(Boolean value, Output out) throws IOException {
      out.value(value);
    }
  }

  static final class IntegerCodec extends DirectCodec<Integer> {
    @Override
    protected Integer decode(Input in) throws IOException {
      return in.nextInt();
    }

    @Override
    protected void encode(Integer value, Output out) throws IOException {
      out.value(value);
    }
  }

  static final class LongCodec extends DirectCodec<Long> {
    @Override
    protected Long decode(Input in) throws IOException {
      return in.nextLong();
    }

    @Override
    protected void encode(Long value, Output out) throws IOException {
      out.value(value);
    }
  }

  static final class DoubleCodec extends DirectCodec<Double> {
    @Override
    protected Double decode(Input in) throws IOException {
      return in.nextDouble();
    }

    @Override
    protected void encode(Double value, Output out) throws IOException {
      out.value(value);
    }
  }
}
