package dev.precast;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import java.io.IOException;

/** Codecs for plain values, as in {@code PageJson.codec(JsonCodecs.STRING)}. */
public final class JsonCodecs {
  /** A string. */
  public static final JsonCodec<String> STRING = new Plain<>('s');

  /** {@code true} or {@code false}. */
  public static final JsonCodec<Boolean> BOOLEAN = new Plain<>('b');

  /** An integer that fits 32 bits. */
  public static final JsonCodec<Integer> INTEGER = new Plain<>('i');

  /** An integer that fits 64 bits. */
  public static final JsonCodec<Long> LONG = new Plain<>('l');

  /** A number, rounded to the nearest double. */
  public static final JsonCodec<Double> DOUBLE = new Plain<>('d');

  private JsonCodecs() {}

  /** One class serves all five, to keep the jar small. */
  private static final class Plain<T> extends DirectCodec<T> {
    private final char kind;

    Plain(char kind) {
      this.kind = kind;
    }

    @Override
    @SuppressWarnings("unchecked") // Each constant above pairs its kind with its type.
    protected T decode(Input in) throws IOException {
      return (T) next(in);
    }

    private Object next(Input in) throws IOException {
      switch (kind) {
        case 's':
          return in.nextString();
        case 'b':
          return in.nextBoolean();
        case 'i':
          return in.nextInt();
        case 'l':
          return in.nextLong();
        default:
          return in.nextDouble();
      }
    }

    @Override
    protected void encode(T value, Output out) throws IOException {
      if (kind == 's') {
        out.value((String) value);
      } else if (kind == 'b') {
        out.value((Boolean) value);
      } else if (kind == 'd') {
        out.value((Double) value);
      } else {
        out.value(((Number) value).longValue());
      }
    }
  }
}
