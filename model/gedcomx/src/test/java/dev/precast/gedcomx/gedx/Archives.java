package dev.precast.gedcomx.gedx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Archives for the tests, made without the writer. */
final class Archives {
  static final String MANIFEST = "META-INF/MANIFEST.MF";

  private Archives() {}

  /** Returns an archive of names and contents, which alternate. */
  static byte[] zip(String... namesAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndContents[i]));
        zip.write(namesAndContents[i + 1].replace('\'', '"').getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static GedxFile open(byte[] archive) throws IOException {
    return GedxFile.open(new ByteArrayInputStream(archive));
  }

  static GedxFile open(String... namesAndContents) throws IOException {
    return open(zip(namesAndContents));
  }

  static byte[] content(GedxEntry entry) throws IOException {
    try (InputStream in = entry.open()) {
      return in.readAllBytes();
    }
  }
}
