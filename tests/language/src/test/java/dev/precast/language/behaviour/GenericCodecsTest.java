package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;

import dev.precast.ConvertingCodec;
import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import java.io.IOException;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Custom codecs that are given other codecs. */
class GenericCodecsTest {
  record Expandable<T>(@Nullable String id, @Nullable T value) {}

  static final class Expanding<T> extends JsonCodec<Expandable<T>> {
    private final JsonCodec<T> codec;

    Expanding(JsonCodec<T> codec) {
      this.codec = codec;
    }

    @Override
    public Expandable<T> read(JsonReader reader) throws IOException {
      return reader.peek() == JsonValue.Kind.STRING
          ? new Expandable<>(reader.nextString(), null)
          : new Expandable<>(null, codec.read(reader));
    }

    @Override
    public void write(Expandable<T> value, JsonWriter writer) throws IOException {
      if (value.value() == null) {
        writer.value(value.id());
      } else {
        codec.write(value.value(), writer);
      }
    }
  }

  @JsonModel
  record Charge<T>(
      @JsonUsing(Expanding.class) @Nullable Expandable<Charge<T>> parent,
      @JsonUsing(Expanding.class) @EpochSeconds List<Expandable<List<Expandable<Instant>>>> times,
      @JsonUsing(Expanding.class) Optional<Expandable<T>> own) {}

  @Test
  void aGenericCodecGetsOneForEachTypeArgument() {
    JsonCodec<Charge<Integer>> codec = GenericCodecsTest_ChargeJson.codec(JsonCodecs.INTEGER);
    assertWrittenBack(
        codec, "{'parent':{'parent':'ch_1','times':[]},'times':['a',['b',1.5]],'own':2}");
    assertRefused(codec, "{'parent':{'times':[[true]]}}", "/parent/times/0/0", "Expected a number");
  }

  static final class Lower extends ConvertingCodec<String, Currency> {
    Lower() {
      super(
          JsonCodecs.STRING,
          code -> Currency.getInstance(code.toUpperCase(Locale.ROOT)),
          currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT));
    }
  }

  @JsonModel
  record Price(@JsonUsing(Lower.class) Currency currency) {}

  @Test
  void aCodecOfTwoFunctionsCanBeNamed() {
    assertWrittenBack(GenericCodecsTest_PriceJson.CODEC, "{'currency':'eur'}");
  }
}
