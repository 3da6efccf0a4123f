package dev.precast.gedcomx.gedx;

import static dev.precast.gedcomx.gedx.Archives.MANIFEST;
import static dev.precast.gedcomx.gedx.Archives.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void headersAreReadAsRfc822HasThem(String lineEnd) throws IOException {
    String manifest =
        """
        \uFEFFUser-Agent:Tree
         Maker
        \t2
        X-DC-conformsTo:   urn:a
        x-dc-conformsto: urn:b, urn:c


        NAME: å b
        ETag: 1
        """;
    try (GedxFile file = open("å b", "{}", MANIFEST, manifest.replace("\n", lineEnd))) {
      assertThat(file.headers().get("user-agent")).isEqualTo("Tree Maker\t2");
      assertThat(file.headers().all("X-DC-conformsTo")).containsExactly("urn:a", "urn:b, urn:c");
      assertThat(file.headers().get("ETag")).isNull();
      assertThat(file.entry("å b").headers()).isEqualTo(GedxHeaders.EMPTY.with("ETag", "1"));
    }
  }

  @Test
  void aJarsManifestIsUnfoldedAsJavaFoldedIt() throws IOException {
    String name = "images/" + "å".repeat(100) + ".png";
    java.util.jar.Manifest manifest = new java.util.jar.Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("X-DC-creator", "urn:" + "x".repeat(200));
    manifest.getEntries().put(name, new Attributes());
    manifest.getAttributes(name).putValue("Content-Type", "image/png");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new ZipEntry(name));
    }

    try (GedxFile file = open(bytes.toByteArray())) {
      assertThat(file.headers().get("X-DC-creator")).isEqualTo("urn:" + "x".repeat(200));
      assertThat(file.entry(name).mediaType()).isEqualTo("image/png");
    }
  }

  @Test
  void aFoldedNameIsJoinedSoThatItNamesAnEntry() throws IOException {
    try (GedxFile file =
        open("a b", "", "cd", "", MANIFEST, "Name: a\n b\nETag: 1\n\nName: c\n d\nETag: 2")) {
      assertThat(file.entries())
          .extracting(entry -> entry.headers().get("ETag"))
          .containsExactly("1", "2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A: 1/no colon          | line 2 | expected a name, a colon and a value but found "no colon"
      A: 1// b               | line 3 | continues no header
      A: 1//ETag: 1/Name: a  | line 3 | must start with Name, not "ETag"
      Name: a//Name: a       | line 3 | the entry "a" already has a section
      """)
  void aMalformedManifestSaysWhereAndWhy(String lines, String where, String why) {
    assertThatThrownBy(() -> open(MANIFEST, lines.replace('/', '\n')))
        .isInstanceOf(GedxException.class)
        .hasMessageContaining(where + " of " + MANIFEST)
        .hasMessageEndingWith(why);
  }

  @ParameterizedTest
  @CsvSource({"name, a", "'', a", "a:b, a", "a b, a", "A, 'a\nName: b'", "A, ' a'", "A, \uD800"})
  void aHeaderThatWouldNotComeBackIsRefused(String name, String value) {
    assertThrows(IllegalArgumentException.class, () -> GedxHeaders.EMPTY.with(name, value));
  }
}
