package dev.precast.benchmarks.libraries;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import java.io.IOException;
import java.io.InputStream;

/** Jackson with Blackbird and its fast, exact, code for doubles. */
public final class JacksonBinding<T> implements Binding<T> {
  private final ObjectReader reader;
  private final ObjectWriter writer;

  /** Sets the library up for a class. */
  public JacksonBinding(Class<T> type) {
    JsonMapper mapper = mapper();
    reader = mapper.readerFor(type);
    writer = mapper.writerFor(type);
  }

  static JsonMapper mapper() {
    return JsonMapper.builder()
        .addModule(new BlackbirdModule())
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .defaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
        .build();
  }

  @Override
  public T read(byte[] json) throws IOException {
    return reader.readValue(json);
  }

  @Override
  public T read(InputStream json) throws IOException {
    return reader.readValue(json);
  }

  @Override
  public byte[] write(T value) throws IOException {
    return writer.writeValueAsBytes(value);
  }
}
