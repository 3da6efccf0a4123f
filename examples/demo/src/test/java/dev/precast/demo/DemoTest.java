package dev.precast.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void showsAReadAWriteAndAnError() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Demo.run(new PrintStream(out, true, UTF_8));
    assertThat(out.toString(UTF_8))
        .contains("creditName()  = Ada Lovelace", "createdDate() = 2023-11-14T22:13:20Z")
        .contains(
            """
            {"put-code":1815,"credit-name":{"value":"A. Lovelace"},\
            "created-date":{"value":1700000000000},"identifiers":{"wikidata":"Q7259"},\
            "colleagues":[{"put-code":1791,"credit-name":null,"created-date":{"value":0}}],\
            "field":"mathematics"}\
            """)
        .contains("(at /colleagues/0/put-code, line 6, column 31)");
  }
}
