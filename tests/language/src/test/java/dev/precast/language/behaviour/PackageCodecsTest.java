package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRewritten;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonWriter;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The codec that this package's {@code package-info.java} names. */
class PackageCodecsTest {
  static final class Codes extends JsonCodec<Currency> {
    @Override
    public Currency read(JsonReader reader) throws IOException {
      return Currency.getInstance(reader.nextString());
    }

    @Override
    public void write(Currency value, JsonWriter writer) throws IOException {
      writer.value(value.getCurrencyCode());
    }
  }

  static final class Lower extends JsonCodec<Currency> {
    @Override
    public Currency read(JsonReader reader) throws IOException {
      return Currency.getInstance(reader.nextString().toUpperCase(Locale.ROOT));
    }

    @Override
    public void write(Currency value, JsonWriter writer) throws IOException {
      writer.value(value.getCurrencyCode().toLowerCase(Locale.ROOT));
    }
  }

  @JsonModel
  record Prices(
      Currency main, Map<String, List<Currency>> others, @JsonUsing(Lower.class) Currency own) {}

  @Test
  void itServesEveryUseOfItsTypeUnlessAMemberNamesAnother() {
    assertRewritten(
        PackageCodecsTest_PricesJson.CODEC,
        "{'main':'EUR','others':{'k':['JPY']},'own':'CHF'}",
        "{'main':'EUR','others':{'k':['JPY']},'own':'chf'}");
  }
}
