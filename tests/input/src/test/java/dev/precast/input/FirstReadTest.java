package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.testing.Outcome;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program's first small documents are read without word loads, and must read the same. */
class FirstReadTest {
  /** Reads with whichever copy of the runtime its class loader has. */
  public static final class Reader implements BiFunction<String, String, String> {
    @Override
    public String apply(String format, String json) {
      return Outcome.of(() -> Format.valueOf(format).codec.read(json.getBytes(UTF_8))).toString();
    }
  }

  /** Has a runtime of its own, which has read nothing yet. */
  private static final class Fresh extends URLClassLoader {
    Fresh() throws IOException {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        addURL(Path.of(entry).toUri().toURL());
      }
    }

    @SuppressWarnings("unchecked") // It is a Reader, of another loader.
    String read(Format format, String json) throws ReflectiveOperationException {
      Object reader = loadClass(Reader.class.getName()).getConstructor().newInstance();
      return ((BiFunction<String, String, String>) reader).apply(format.name(), json);
    }

    boolean hasWords() {
      return findLoadedClass("dev.precast.impl.text.Words") != null;
    }
  }

  @BeforeAll
  static void readByWords() throws IOException {
    JsonValue.CODEC.read(new ByteArrayInputStream(new byte[] {'0'}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TREE          | {"a":[1,-12345678901234567,1.5e3,true,false,null],"\\u0062":"\u00e9\\n","":""}
          TREE          | {"a":1,"a":2}
          TREE          | {"a":[1,02]}
          MODEL         | {"put-code":7,"display-name":"x","ratio":0.1,"x":{"y":[1]},"tags":"a"}
          MODEL         | { "title" : "x", "created": {"value": 5}, "put-code" : 7 }
          MODEL         | {"put-code":7,"display-nane":"x"}
          MODEL         | {"put-code":7,"title":"x","shapes":[{"inner":{"type":"dot"},"type":"frame"}]}
          GEDCOMX       | {"persons":[{"links":{"a":{"href":"b"}},"id":"1","living":"no"}]}
          TYPED_JSONAPI | {"data":[{"attributes":{"title":"t"},"id":"1","links":{"self":"/"},"type":"articles"}]}
          """)
  void theFirstReadGivesWhatLaterOnesDo(Format format, String json) throws Exception {
    try (Fresh fresh = new Fresh()) {
      assertThat(fresh.read(format, json)).isEqualTo(new Reader().apply(format.name(), json));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, false", "5000, true"})
  void onlyASmallDocumentIsSparedTheWordLoads(int length, boolean hasWords) throws Exception {
    String json = "{\"path\":\"" + "x".repeat(length) + "\",\"last-modified-date\":{\"value\":12}}";
    try (Fresh fresh = new Fresh()) {
      assertThat(fresh.read(Format.ORCID, json)).endsWith("refusal=null]");
      assertThat(fresh.hasWords()).isEqualTo(hasWords);
    }
  }
}
