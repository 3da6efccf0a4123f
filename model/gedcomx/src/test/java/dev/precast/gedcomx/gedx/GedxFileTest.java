package dev.precast.gedcomx.gedx;

import static dev.precast.gedcomx.gedx.Archives.MANIFEST;
import static dev.precast.gedcomx.gedx.Archives.content;
import static dev.precast.gedcomx.gedx.Archives.open;
import static dev.precast.gedcomx.gedx.Archives.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.ResourceReference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GedxFileTest {
  // Where the checksum and the inflated size stand in a record of an archive's directory.
  private static final int CHECKSUM = 16;
  private static final int SIZE = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      nullValues = "-",
      textBlock =
          """
      '#a',                            berg/tree.json, a
      /tree.json#b,                    tree.json,      b
      tree.json#b,                     tree.json,      b
      ./berg/tree.json#a,              berg/tree.json, a
      ../berg/../tree.json?v=1#b,      tree.json,      b
      /tree.json#%62,                  tree.json,      b
      /tree.json#a,                    tree.json,      -
      /tree.json,                      tree.json,      -
      images/%C3%A5se%201+2.jpg#b,     images/åse 1+2.jpg, -
      images/åse 1+2.jpg,              images/åse 1+2.jpg, -
      /other.json#b,                   -,              -
      /,                               -,              -
      //tree.json#b,                   -,              -
      https://example.org/tree.json#b, -,              -
      -,                               -,              -
      """)
  void aReferenceIsResolvedFromTheRootOfTheArchive(String uri, String target, String id)
      throws IOException {
    try (GedxFile file =
        open(
            "berg/tree.json",
            "{'persons':[{'id':'a'}]}",
            "tree.json",
            "{'persons':[{'id':'b'}]}",
            "images/åse 1+2.jpg",
            "pixels",
            MANIFEST,
            "Name: images/åse 1+2.jpg\nContent-Type: image/jpeg")) {
      GedxEntry from = file.entry("berg/tree.json");
      Person expected = id == null ? null : file.entry(target).index().byId(id, Person.class);

      assertThat(from.target(uri)).isSameAs(target == null ? null : file.entry(target));
      assertThat(from.resolve(uri, Person.class)).isSameAs(expected);
      assertThat(from.resolve(uri == null ? null : ResourceReference.to(uri), Person.class))
          .isSameAs(expected);
      assertThat(expected == null ? null : expected.id()).isEqualTo(id);
    }
  }

  @Test
  void aLinkOutOfTheFileIsFollowedByItsId() throws IOException {
    try (GedxFile file =
        open(
            MANIFEST,
            "",
            "a",
            "{'persons':[{'id':'p'}],'relationships':[{'person1':{'resource':'urn:p','resourceId':'p'}}]}")) {
      GedxEntry entry = file.entry("a");
      Gedcomx tree = entry.read();

      assertThat(entry.resolve(tree.relationships().get(0).person1(), Person.class))
          .isSameAs(tree.persons().get(0));
    }
  }

  @Test
  void anEntryWithoutAMediaTypeIsADocument() throws IOException {
    String manifest =
        """
        Name: b
        content-type: Application/X-FS-v1+JSON; charset=utf-8

        Name: c
        Content-Type: image/png

        Name: lost.png
        """;
    try (GedxFile file =
        open(
            "a",
            "{'id':'a'}",
            "b",
            "{}",
            "c",
            "",
            "folder/",
            "",
            "__MACOSX/._a",
            "",
            MANIFEST,
            manifest)) {
      assertThat(file.entries()).extracting(GedxEntry::name).containsExactly("a", "b", "c");
      assertThat(file.documents()).extracting(GedxEntry::name).containsExactly("a", "b");
      assertThat(file.entry("a").mediaType()).isEqualTo(Gedcomx.MEDIA_TYPE);
      assertThat(file.entry("a").read().id()).isEqualTo("a");
      assertThat(file.missing()).containsExactly("lost.png");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Content-Type: application/x-gedcomx-v1+xml | {}           | is XML, and Precast reads only the JSON form of GEDCOM X
      ETag: 1                                    | '\uFEFF <a/>' | is XML, and Precast reads only the JSON form of GEDCOM X
      Content-Type: image/png                    | {}           | is no GEDCOM X document, but image/png
      Content-Encoding: gzip                     | x            | has the Content-Encoding gzip; decode what open() returns
      """)
  void whatIsNotJsonSaysWhatItIs(String header, String text, String reason) throws IOException {
    try (GedxFile file = open("a", text, MANIFEST, "Name: a\n" + header)) {
      assertThatThrownBy(file.entry("a")::read)
          .isInstanceOf(GedxException.class)
          .hasMessage("The entry \"a\" " + reason);
      assertThat(content(file.entry("a"))).asString(UTF_8).isEqualTo(text);
    }
  }

  @Test
  void anErrorInADocumentNamesItsEntryAndTheOptionsApply() throws IOException {
    byte[] archive = zip("a.json", "{'id':'1',\n'id':'2'}", MANIFEST, "");
    JsonOptions lenient = JsonOptions.DEFAULT.withLastMemberWins(true);
    try (GedxFile file = open(archive);
        GedxFile again = GedxFile.open(new ByteArrayInputStream(archive), 1_000, lenient)) {
      JsonException e = assertThrows(JsonException.class, file.entry("a.json")::read);

      assertThat(e)
          .hasMessageStartingWith("In the entry \"a.json\": ")
          .hasMessageContaining("/id, line 2");
      assertThat(again.entry("a.json").read().id()).isEqualTo("2");
    }
  }

  @Test
  void namesAreOnlyNames() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path archive =
        Files.write(
            inner.resolve("a.gedx"),
            zip("../out", "1", "images\\a.png", "2", "/rooted", "3", "meta-inf\\manifest.mf", ""));

    try (GedxFile file = GedxFile.open(archive)) {
      assertThat(file.entries())
          .extracting(GedxEntry::name)
          .containsExactly("../out", "images/a.png", "rooted");
      assertThat(content(file.entry("../out"))).containsExactly('1');
    }
    try (Stream<Path> all = Files.walk(folder)) {
      assertThat(all).containsExactly(folder, inner, archive);
    }
  }

  @Test
  void whatIsNoSoundFileIsRefused() throws IOException {
    byte[] whole = zip("a", "{}", MANIFEST, "");

    assertRefused("{}".getBytes(UTF_8), "is a ZIP archive");
    assertRefused(new byte[0], "is a ZIP archive");
    assertRefused(Arrays.copyOf(whole, whole.length - 30), "is a ZIP archive");
    assertRefused(zip("a", "{}"), "has no META-INF/MANIFEST.MF");
    assertRefused(zip("a", "{}", "./a", "{}", MANIFEST, ""), "two entries named \"a\"");
    assertRefused(zip("a", "", MANIFEST, "A:\n".repeat(10_033)), "more than 10032 headers");
  }

  @Test
  void theLimitIsOnAllEntriesTogether() throws IOException {
    Path archive =
        Files.write(
            folder.resolve("a.gedx"),
            zip("a", "0".repeat(5_000), "b", "0".repeat(5_000), MANIFEST, ""));

    try (GedxFile file = GedxFile.open(archive, 10_000, JsonOptions.DEFAULT)) {
      assertThat(file.entry("b").size()).isEqualTo(5_000);
    }
    assertThatThrownBy(() -> GedxFile.open(archive, 9_999, JsonOptions.DEFAULT))
        .hasMessageContaining("inflates to more than the limit of 9999 bytes");
  }

  @Test
  void theDefaultLimitIsAppliedBeforeAnythingIsInflated() throws IOException {
    assertRefused(
        patch(zip("a", "", MANIFEST, ""), SIZE, (1 << 30) + 1),
        "more than the limit of 1073741824 bytes");
  }

  @Test
  void aHigherLimitMakesRoomForALargerManifest() throws IOException {
    byte[] archive = zip(MANIFEST, "A: " + "a".repeat(16 << 20));

    assertRefused(archive, "The manifest has more than the limit of 16777216 bytes");
    try (GedxFile file =
        GedxFile.open(new ByteArrayInputStream(archive), 2L << 30, JsonOptions.DEFAULT)) {
      assertThat(file.headers().get("A").length()).isEqualTo(16 << 20);
    }
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };

    assertThatThrownBy(() -> GedxFile.open(endless, 100_000, JsonOptions.DEFAULT))
        .hasMessageContaining("has more than the limit of 100000 bytes");
  }

  @Test
  void anEntryThatUnderstatesItsSizeStopsAtOnce() throws IOException {
    try (GedxFile file = open(patch(zip("a", "0".repeat(1_000_000), MANIFEST, ""), SIZE, 10));
        InputStream in = file.entry("a").open()) {
      assertThatThrownBy(() -> in.read(new byte[100]))
          .hasMessage("The entry \"a\" is damaged: it inflates past its declared 10 bytes");
    }
  }

  @ParameterizedTest
  @CsvSource({SIZE + ", it ends before its declared 7 bytes", CHECKSUM + ", its checksum is wrong"})
  void aDamagedEntryIsNotReadSilently(int field, String reason) throws IOException {
    try (GedxFile file = open(patch(zip("a", "{}", MANIFEST, ""), field, 7))) {
      assertThatThrownBy(file.entry("a")::read)
          .isInstanceOf(GedxException.class)
          .hasMessageEndingWith(reason);
    }
  }

  private static void assertRefused(byte[] archive, String reason) {
    assertThatThrownBy(() -> open(archive))
        .isInstanceOf(GedxException.class)
        .hasMessageContaining(reason);
  }

  /** Changes what the archive's directory says of the first entry. */
  private static byte[] patch(byte[] archive, int field, int value) {
    int start = new String(archive, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(start + field, value);
    return archive;
  }

  @Test
  void namesMayBeInZipsOwnCodePage() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
      zip.putNextEntry(new ZipEntry(Archives.MANIFEST));
      zip.putNextEntry(new ZipEntry("Müller.jpg"));
    }

    try (GedxFile file = Archives.open(bytes.toByteArray())) {
      assertThat(file.entries()).extracting(GedxEntry::name).containsExactly("Müller.jpg");
    }
  }
}
