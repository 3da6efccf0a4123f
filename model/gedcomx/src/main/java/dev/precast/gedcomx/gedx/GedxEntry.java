package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.excerpt;
import static dev.precast.internal.Violations.quote;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.impl.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * A document or a piece of media in a {@link GedxFile}. Its content can be read until that closes.
 */
public final class GedxEntry {
  /** How far into an entry to look for the {@code <} that shows it to be XML. */
  private static final int PEEK = 256;

  private final GedxFile file;
  private final ZipEntry stored;
  private final String name;
  private final GedxHeaders headers;

  private Reference<@Nullable Gedcomx> document = new WeakReference<>(null);
  private @Nullable Gedcomx indexed;
  private @Nullable GedcomxIndex index;

  GedxEntry(GedxFile file, ZipEntry stored, String name, GedxHeaders headers) {
    this.file = file;
    this.stored = stored;
    this.name = name;
    this.headers = headers;
  }

  /**
   * Returns the name, such as {@code "images/ada.jpg"}. Whoever made the file chose it, and it may
   * contain {@code ..}, so do not use it as a path.
   */
  public String name() {
    return name;
  }

  /** Returns the headers in the entry's section of the manifest, apart from its name. */
  public GedxHeaders headers() {
    return headers;
  }

  /** Returns the {@code Content-Type}, or {@link Gedcomx#MEDIA_TYPE} if the manifest gives none. */
  public String mediaType() {
    return MediaTypes.of(headers);
  }

  /** Returns whether the media type is that of a GEDCOM X document, in JSON or in XML. */
  public boolean isDocument() {
    return MediaTypes.isDocument(mediaType());
  }

  /** Returns the number of bytes in the content, once it is inflated. */
  public long size() {
    return stored.getSize();
  }

  /** Returns the content as a stream, which throws a {@link GedxException} if it is damaged. */
  public InputStream open() throws IOException {
    return file.open(stored);
  }

  /**
   * Returns the content as a stream, after checking that it is JSON. A codec's {@link
   * JsonCodec#readArray(InputStream, String) readArray} then streams a document too large to hold.
   *
   * @throws GedxException if the entry is XML or media
   */
  public InputStream openJson() throws IOException {
    String type = mediaType();
    String encoding = headers.get("Content-Encoding");
    // Without a Content-Type an entry counts as JSON, so its first character is asked too.
    if (MediaTypes.isXml(type) || (MediaTypes.isJson(type) && startsWithMarkup())) {
      throw refusal("is XML, and Precast reads only the JSON form of GEDCOM X");
    } else if (!MediaTypes.isJson(type)) {
      throw refusal("is no GEDCOM X document, but " + excerpt(type));
    } else if (encoding != null
        && encoding.toLowerCase(Locale.ROOT).matches(".*(gzip|deflate|compress).*")) {
      throw refusal(
          "has the Content-Encoding " + excerpt(encoding) + "; decode what open() returns");
    }
    return open();
  }

  /**
   * Reads the entry as a document. The entry does not keep it in memory, but while you or the
   * {@link #index} hold the document, it is not read again.
   *
   * @throws GedxException if the entry is XML or media, or is damaged
   * @throws JsonException if it is malformed; the message names the entry
   */
  public synchronized Gedcomx read() throws IOException {
    Gedcomx read = indexed != null ? indexed : document.get();
    if (read == null) {
      read = parse();
      document = new WeakReference<>(read);
    }
    return read;
  }

  private Gedcomx parse() throws IOException {
    try (InputStream in = openJson()) {
      return GedcomxJson.CODEC.with(file.options()).read(in);
    } catch (JsonException e) {
      String reason = "In the entry " + quote(name) + ": " + e.reason();
      throw new JsonException(reason, e.pointer(), e.line(), e.column(), e.getCause());
    }
  }

  /**
   * Returns the index of this entry's document. The first call {@linkplain #read reads} it, and the
   * entry then keeps it in memory.
   */
  public synchronized GedcomxIndex index() throws IOException {
    if (index == null) {
      indexed = read();
      index = GedcomxIndex.of(indexed);
    }
    return index;
  }

  /**
   * Returns the entry that a URI in this document leads to, or null if the file has none. A
   * relative URI starts at the root of the archive, whichever folder this entry is in.
   */
  public @Nullable GedxEntry target(@Nullable String uri) {
    String path = uri == null ? null : EntryNames.resolve(uri);
    if (path == null) {
      return null;
    } else if (path.isEmpty()) {
      return this;
    }
    GedxEntry decoded = file.entry(Escapes.decode(path));
    return decoded != null ? decoded : file.entry(path);
  }

  /**
   * Returns the object of a type that a URI in this document leads to, such as {@code "#P1"} or
   * {@code "/bishop/tree.json#P2"}, or null. It uses the {@link #index} of the {@link #target}.
   */
  public <T extends Node> @Nullable T resolve(@Nullable String uri, Class<T> type)
      throws IOException {
    GedxEntry target = target(uri);
    if (uri == null || uri.indexOf('#') < 0 || target == null) {
      return null;
    }
    boolean hasObjects = target.isDocument() || MediaTypes.isJson(target.mediaType());
    return hasObjects ? target.index().resolve(uri.substring(uri.indexOf('#')), type) : null;
  }

  /** Like {@link #resolve(String, Class)}. A link that leads to no entry is followed by its id. */
  public <T extends Node> @Nullable T resolve(@Nullable ResourceReference link, Class<T> type)
      throws IOException {
    if (link == null) {
      return null;
    }
    return target(link.resource()) != null
        ? resolve(link.resource(), type)
        : index().resolve(link, type);
  }

  private boolean startsWithMarkup() throws IOException {
    try (InputStream in = open()) {
      for (int i = 0; i < PEEK; i++) {
        int next = in.read();
        // Passes over white space, a byte order mark, and the zeros of UTF-16.
        if (next < 0 || (next > ' ' && next < 0x80)) {
          return next == '<';
        }
      }
      return false;
    }
  }

  private GedxException refusal(String reason) {
    return new GedxException("The entry " + quote(name) + " " + reason);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
