package dev.precast.benchmarks.libraries;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.runtime.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * dsl-json, with its generated converters, exact doubles, and a reader and writer that it reuses.
 */
public final class DslJsonBinding<T> implements Binding<T> {
  private final JsonReader.ReadObject<T> decoder;
  private final JsonWriter.WriteObject<T> encoder;
  private final JsonReader<Object> arrayReader;
  private final JsonReader<Object> streamReader;
  private final JsonWriter writer;

  /** Sets the library up for a class. */
  public DslJsonBinding(Class<T> type) {
    DslJson<Object> json =
        new DslJson<>(
            Settings.withRuntime()
                .includeServiceLoader()
                .skipDefaultValues(true)
                .doublePrecision(JsonReader.DoublePrecision.EXACT));
    decoder = Objects.requireNonNull(json.tryFindReader(type));
    encoder = Objects.requireNonNull(json.tryFindWriter(type));
    // Without a generated converter it would fall back on reflection, silently.
    if (!decoder.getClass().getName().contains("DslJsonConverter")) {
      throw new IllegalStateException("dsl-json has no generated converter for " + type);
    }
    arrayReader = json.newReader();
    streamReader = json.newReader(new byte[8192]);
    writer = json.newWriter();
  }

  @Override
  public T read(byte[] json) throws IOException {
    return decode(arrayReader.process(json, json.length));
  }

  @Override
  public T read(InputStream json) throws IOException {
    return decode(streamReader.process(json));
  }

  @Override
  public byte[] write(T value) {
    writer.reset();
    encoder.write(writer, value);
    return writer.toByteArray();
  }

  private T decode(JsonReader<Object> reader) throws IOException {
    reader.getNextToken();
    return Objects.requireNonNull(decoder.read(reader));
  }
}
