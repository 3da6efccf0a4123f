package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.quote;

import dev.precast.JsonSink;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a GEDCOM X file, one entry after another, and holds none of them in memory. Closing it
 * adds the manifest. If an entry fails, the archive is left unfinished, so that no reader takes it
 * for whole. A writer is for one thread.
 *
 * <pre>{@code
 * try (OutputStream out = Files.newOutputStream(path);
 *     GedxWriter writer = GedxWriter.create(out)) {
 *   writer.write("tree.json", tree);
 *   writer.write("images/ada.jpg", GedxHeaders.ofContentType("image/jpeg"), photo);
 * }
 * }</pre>
 *
 * <p>An entry's name is a relative path with {@code /} between its steps, none of which is empty,
 * {@code .} or {@code ..}. Another name, or one that is used twice, gives an {@link
 * IllegalArgumentException}.
 */
public final class GedxWriter implements Closeable {
  private static final String CONFORMS_TO = "X-DC-conformsTo";
  private static final String FILE_FORMAT = "http://gedcomx.org/file/v1";

  /** Writes the content of one entry. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a stream that is valid until this returns. Closing it does no harm. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Archive zip;
  private final Manifest manifest;
  private boolean hasDocument;
  private boolean isClosed;

  /** Set while an entry is written, and so for good if that fails. */
  private boolean isInEntry;

  private GedxWriter(OutputStream out, GedxHeaders headers) {
    zip = new Archive(out);
    manifest = new Manifest(headers);
  }

  /** Starts a file. The writer never closes the stream. */
  public static GedxWriter create(OutputStream out) {
    return create(out, GedxHeaders.EMPTY);
  }

  /**
   * Starts a file with headers for the manifest's main section, such as {@code User-Agent}. The
   * required {@code X-DC-conformsTo} is added if they lack it.
   */
  public static GedxWriter create(OutputStream out, GedxHeaders headers) {
    Manifest.checkLengths(headers);
    boolean conforms = headers.all(CONFORMS_TO).contains(FILE_FORMAT);
    return new GedxWriter(out, conforms ? headers : headers.with(CONFORMS_TO, FILE_FORMAT));
  }

  /** Adds a document. */
  public void write(String name, Gedcomx document) throws IOException {
    write(
        name,
        GedxHeaders.ofContentType(Gedcomx.MEDIA_TYPE),
        out -> GedcomxJson.CODEC.write(document, out));
  }

  /**
   * Adds the rest of a stream, which is left open. The headers need a {@code Content-Type}, since a
   * reader takes an entry without one for a GEDCOM X JSON document.
   */
  public void write(String name, GedxHeaders headers, InputStream content) throws IOException {
    if (headers.get(Manifest.CONTENT_TYPE) == null) {
      throw new IllegalArgumentException("The entry " + quote(name) + " needs a Content-Type");
    }
    write(name, headers, out -> Streams.copy(content, out, Long.MAX_VALUE));
  }

  /** Adds whatever the content writes, such as a large document through a {@link JsonSink}. */
  public void write(String name, GedxHeaders headers, Content content) throws IOException {
    if (isClosed || isInEntry) {
      throw new IllegalStateException(
          isClosed ? "The writer is closed" : "An earlier entry is unfinished");
    }
    EntryNames.checkForWriting(name);
    if (name.equalsIgnoreCase(Manifest.ENTRY) || manifest.sections.containsKey(name)) {
      throw new IllegalArgumentException("The file already has an entry named " + quote(name));
    }
    String type = MediaTypes.of(headers);
    if (MediaTypes.isDocument(type) && !MediaTypes.isJson(type)) {
      throw new IllegalArgumentException(
          "The GEDCOM X documents in a file must be JSON, unlike " + quote(name));
    }
    Manifest.checkLength(Manifest.NAME, name);
    Manifest.checkLengths(headers);
    ZipEntry entry = new ZipEntry(name);
    isInEntry = true;
    zip.putNextEntry(entry);
    try (OutputStream out = new EntryOutput(zip)) {
      content.writeTo(out);
    }
    zip.closeEntry();
    isInEntry = false;
    manifest.sections.put(name, headers);
    hasDocument |= MediaTypes.isDocument(type);
  }

  /**
   * Adds the manifest, and flushes the stream.
   *
   * @throws GedxException if no entry is a GEDCOM X JSON document, of which a file needs one
   */
  @Override
  public void close() throws IOException {
    if (isClosed) {
      return;
    }
    isClosed = true;
    try (Archive archive = zip) {
      if (isInEntry) {
        return;
      } else if (!hasDocument) {
        throw new GedxException("A GEDCOM X file needs at least one GEDCOM X JSON document");
      }
      archive.putNextEntry(new ZipEntry(Manifest.ENTRY));
      archive.write(manifest.toBytes());
      archive.finish();
    }
  }

  /** An archive that gets its directory only from {@link #finish}, and never closes its stream. */
  private static final class Archive extends ZipOutputStream {
    Archive(OutputStream out) {
      super(new BufferedOutputStream(out));
    }

    @Override
    public void close() throws IOException {
      def.end();
      out.flush();
    }
  }

  /** Keeps one entry's content from closing the archive, or from writing into a later entry. */
  private static final class EntryOutput extends OutputStream {
    private final OutputStream archive;
    private boolean isClosed;

    EntryOutput(OutputStream archive) {
      this.archive = archive;
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (isClosed) {
        throw new IOException("The entry is closed");
      }
      archive.write(bytes, offset, length);
    }

    @Override
    public void close() {
      isClosed = true;
    }
  }
}
