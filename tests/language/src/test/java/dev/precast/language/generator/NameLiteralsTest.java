package dev.precast.language.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonSink;
import dev.precast.testing.compiler.Toolchain;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plain names are matched and written from literals, and the others from their {@code Name}. */
class NameLiteralsTest {
  private static final List<String> NAMES =
      Stream.concat(
              IntStream.rangeClosed(1, 26)
                  .mapToObj(n -> "abcdefghijklmnopqrstuvwxyz".substring(0, n)),
              Stream.of("*/", "/", "$L $W", "~", "é", "a\\\"b", "\\\\u002a/"))
          .toList();

  @Test
  void aNameThatDiffersInAnyOneByteIsAnotherMember() {
    List<String> names = NAMES.subList(0, 26);
    String members =
        names.stream().map(name -> "Optional<Integer> " + name + "();").collect(joining());
    JsonCodec<Object> codec =
        Codecs.of(
            Toolchain.JAVAC.compile("@JsonModel public interface M { " + members + " }").silent(),
            "p.MJson");
    String before = "";
    for (String name : names) {
      for (int i = 0; i <= name.length(); i++) {
        String other = new StringBuilder(name).replace(i, i + 1, "_").toString();
        String json = "{" + before + '"' + other + "\":2}" + " ".repeat(4096);

        assertThat(codec.toJson(codec.read(json)))
            .isEqualTo(("{" + before + "}").replace(",}", "}"));
      }
      before += '"' + name + "\":1,";
    }
  }

  @Test
  void namesOfEveryLengthAreWrittenWhereverTheBufferEnds() throws IOException {
    String members =
        IntStream.range(0, NAMES.size())
            .mapToObj(i -> "@JsonMember(\"%s\") int m%d();".formatted(NAMES.get(i), i))
            .collect(joining());
    JsonCodec<Object> codec =
        Codecs.of(
            Toolchain.JAVAC
                .compile("@JsonModel public interface M { List<Boolean> pad(); " + members + " }")
                .silent(),
            "p.MJson");
    String rest = NAMES.stream().map(name -> ",\"" + name + "\":1").collect(joining());

    // A writer's first buffer has 8 KB. Its end moves through all the names.
    for (int count = 1_480; count < 1_640; count++) {
      for (int longer = 0; longer < 5; longer++) {
        String pad = "true,".repeat(count - longer) + "false,".repeat(longer) + "true";
        String json = "{\"pad\":[" + pad + "]" + rest + "}";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonSink<Object> lines = codec.writeLines(out)) {
          lines.write(codec.read(json));
        }

        assertThat(out.toString(UTF_8)).isEqualTo(json + "\n");
      }
    }
  }
}
