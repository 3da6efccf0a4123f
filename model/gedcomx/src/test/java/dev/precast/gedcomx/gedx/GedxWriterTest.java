package dev.precast.gedcomx.gedx;

import static dev.precast.gedcomx.gedx.Archives.MANIFEST;
import static dev.precast.gedcomx.gedx.Archives.content;
import static dev.precast.gedcomx.gedx.Archives.open;
import static dev.precast.gedcomx.gedx.Archives.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonCursor;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.PersonJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.JarFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GedxWriterTest {
  private static final Gedcomx TREE =
      GedcomxJson.builder().persons(PersonJson.builder().id("åse").build()).build();
  private static final GedxHeaders PNG = GedxHeaders.ofContentType("image/png");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void whatIsWrittenComesBackAndIsAJarToo(@TempDir Path folder) throws IOException {
    byte[] image = new byte[100_000];
    new Random(1).nextBytes(image);
    String name = "images/" + "å ".repeat(50) + ".png";
    try (GedxWriter writer = GedxWriter.create(out, GedxHeaders.EMPTY.with("User-Agent", "Test"))) {
      writer.write("tree.json", TREE);
      writer.write(name, PNG.with("ETag", "1"), new ByteArrayInputStream(image));
    }
    Path path = Files.write(folder.resolve("a.gedx"), out.toByteArray());

    try (GedxFile file = GedxFile.open(path);
        JarFile jar = new JarFile(path.toFile())) {
      assertThat(file.documents()).hasSize(1);
      assertThat(file.entry("tree.json").read()).isEqualTo(TREE);
      assertThat(content(file.entry(name))).isEqualTo(image);
      assertThat(file.entry(name).headers()).isEqualTo(PNG.with("ETag", "1"));
      // FamilySearch's library opens a file as a jar.
      assertThat(jar.getManifest().getMainAttributes().getValue("User-Agent")).isEqualTo("Test");
      assertThat(jar.getManifest().getAttributes(name).getValue("Content-Type"))
          .isEqualTo("image/png");
    }
  }

  @Test
  void theManifestNamesTheSpecificationOnceAndEachEntry() throws IOException {
    for (GedxHeaders headers :
        List.of(
            GedxHeaders.EMPTY,
            GedxHeaders.EMPTY.with("X-DC-conformsTo", "http://gedcomx.org/file/v1"))) {
      out.reset();
      try (GedxWriter writer = GedxWriter.create(out, headers)) {
        writer.write("tree.json", TREE);
      }

      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
        assertThat(zip.getNextEntry().getName()).isEqualTo("tree.json");
        assertThat(zip.getNextEntry().getName()).isEqualTo(MANIFEST);
        assertThat(zip.readAllBytes())
            .asString(UTF_8)
            .isEqualTo(
                """
            X-DC-conformsTo: http://gedcomx.org/file/v1

            Name: tree.json
            Content-Type: application/x-gedcomx-v1+json

            """
                    .replace("\n", "\r\n"));
      }
    }
  }

  @Test
  void aDocumentAboveTheLimitForOneValueIsStreamedBothWays() throws IOException {
    try (GedxWriter writer = GedxWriter.create(out)) {
      writer.write(
          "tree.json",
          GedxHeaders.EMPTY,
          entry -> {
            try (JsonSink<Person> sink = PersonJson.CODEC.writeArray(entry, "/persons")) {
              for (int i = 0; i < 10_000; i++) {
                sink.write(PersonJson.builder().id("p" + i).build());
              }
            }
          });
    }
    JsonOptions small = JsonOptions.DEFAULT.withMaxValueBytes(1_000);

    try (GedxFile file =
            GedxFile.open(new ByteArrayInputStream(out.toByteArray()), 1 << 20, small);
        InputStream in = file.entry("tree.json").openJson();
        JsonCursor<Person> persons = PersonJson.CODEC.with(small).readArray(in, "/persons")) {
      assertThrows(JsonException.class, file.entry("tree.json")::read);
      int count = 0;
      while (persons.hasNext()) {
        assertThat(persons.next().id()).isEqualTo("p" + count++);
      }
      assertThat(count).isEqualTo(10_000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "../a",
        "a/../b",
        "./a",
        "/a",
        "a/",
        "a//b",
        "a\\b",
        "C:a",
        "a\nb",
        " a",
        "tree.json",
        "meta-inf/manifest.mf"
      })
  void aBadOrRepeatedNameIsRefusedAndHarmsNothing(String name) throws IOException {
    try (GedxWriter writer = GedxWriter.create(out)) {
      writer.write("tree.json", TREE);
      assertThrows(IllegalArgumentException.class, () -> writer.write(name, TREE));
    }

    try (GedxFile file = open(out.toByteArray())) {
      assertThat(file.entries()).hasSize(1);
    }
  }

  @Test
  void aFileNeedsADocument() throws IOException {
    GedxWriter writer = GedxWriter.create(out);
    writer.write("a.png", PNG, entry -> entry.write(1));

    assertThatThrownBy(writer::close).hasMessageContaining("at least one GEDCOM X JSON document");
    assertThatThrownBy(() -> writer.write("tree.json", TREE)).hasMessage("The writer is closed");
  }

  @Test
  void afterAnEntryFailsTheArchiveIsNotPassedOffAsWhole() throws IOException {
    try (GedxWriter writer = GedxWriter.create(out)) {
      writer.write("tree.json", TREE);
      assertThatThrownBy(
              () ->
                  writer.write(
                      "a.png",
                      PNG,
                      entry -> {
                        throw new IOException("Unplugged");
                      }))
          .hasMessage("Unplugged");
      assertThrows(IllegalStateException.class, () -> writer.write("more.json", TREE));
    }

    assertThrows(GedxException.class, () -> open(out.toByteArray()));
  }

  @Test
  void aStreamThatIsKeptCannotWriteIntoALaterEntry() throws IOException {
    List<OutputStream> kept = new ArrayList<>();
    try (GedxWriter writer = GedxWriter.create(out)) {
      writer.write("a.png", PNG, kept::add);
      writer.write("tree.json", TREE);

      assertThatThrownBy(() -> kept.get(0).write(1)).hasMessage("The entry is closed");
    }
  }

  @Test
  void refusesWhatOtherReadersCouldNotOpen() throws IOException {
    GedxHeaders longest = PNG.with("ETag", "x".repeat(504));
    try (GedxWriter writer = GedxWriter.create(out)) {
      writer.write("tree.json", TREE);
      writer.write("a.png", longest, InputStream.nullInputStream());
      assertThatThrownBy(
              () ->
                  writer.write(
                      "b.png", PNG.with("ETag", "x".repeat(505)), InputStream.nullInputStream()))
          .hasMessageContaining("510 bytes");
      assertThatThrownBy(
              () -> writer.write("c.png", GedxHeaders.EMPTY, InputStream.nullInputStream()))
          .hasMessageContaining("needs a Content-Type");
      assertThatThrownBy(
              () ->
                  writer.write(
                      "d.xml",
                      GedxHeaders.ofContentType("application/x-gedcomx-v1+xml"),
                      InputStream.nullInputStream()))
          .hasMessageContaining("must be JSON");
    }

    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
      for (String name : List.of("tree.json", "a.png", MANIFEST)) {
        assertThat(zip.getNextEntry().getName()).isEqualTo(name);
      }
      assertThat(new java.util.jar.Manifest(zip).getAttributes("a.png").getValue("ETag"))
          .hasSize(504);
    }
  }
}
