package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.excerpt;
import static dev.precast.internal.Violations.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonOptions;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * An open GEDCOM X file. Opening reads only the archive's directory and the manifest; an entry is
 * inflated as you read it. Nothing is unpacked, so no entry's name reaches the file system. Threads
 * may share an open file.
 *
 * <pre>{@code
 * try (GedxFile file = GedxFile.open(path)) {
 *   for (GedxEntry entry : file.documents()) {
 *     Gedcomx tree = entry.read();
 *   }
 * }
 * }</pre>
 */
public final class GedxFile implements Closeable {
  /** The default limit on the bytes of all entries together, once inflated: 1 GiB. */
  public static final long DEFAULT_MAX_BYTES = 1L << 30;

  /** The manifest is held in memory, so it gets only this share of the limit: 16 MiB by default. */
  private static final int MANIFEST_SHARE = 64;

  private final ZipFile zip;
  private final JsonOptions options;
  private final GedxHeaders headers;
  private final Map<String, GedxEntry> entries = new LinkedHashMap<>();
  private final List<String> missing = new ArrayList<>();

  private GedxFile(ZipFile zip, long maxBytes, JsonOptions options) throws IOException {
    this.zip = zip;
    this.options = options;
    Map<String, ZipEntry> stored = directory(zip, maxBytes);
    long manifestBytes = Math.max(maxBytes, DEFAULT_MAX_BYTES) / MANIFEST_SHARE;
    Manifest manifest = readManifest(zip, stored, manifestBytes);
    headers = manifest.main;
    for (Map.Entry<String, ZipEntry> entry : stored.entrySet()) {
      String name = entry.getKey();
      GedxHeaders section = manifest.sections.get(name);
      if (section != null || !isDesktopLitter(name)) {
        GedxHeaders own = section == null ? GedxHeaders.EMPTY : section;
        entries.put(name, new GedxEntry(this, entry.getValue(), name, own));
      }
    }
    for (String name : manifest.sections.keySet()) {
      if (!entries.containsKey(name) && !name.endsWith("/")) {
        missing.add(name);
      }
    }
  }

  /**
   * Opens a file with the default limits.
   *
   * @throws GedxException if it is no ZIP archive, has no sound manifest, or is too large
   */
  public static GedxFile open(Path file) throws IOException {
    return open(file, DEFAULT_MAX_BYTES, JsonOptions.DEFAULT);
  }

  /**
   * Like {@link #open(Path)}, with other limits.
   *
   * @param maxBytes the most bytes that all entries together may inflate to
   * @param options the options for reading each document
   */
  public static GedxFile open(Path file, long maxBytes, JsonOptions options) throws IOException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      try (InputStream in = Files.newInputStream(file)) {
        return open(in, maxBytes, options);
      }
    }
    return open(file, ZipFile.OPEN_READ, maxBytes, options);
  }

  /**
   * Opens an upload or a download with the default limits. An archive's directory is at its end, so
   * the stream is copied to a temporary file, which is gone once this is closed. The stream is left
   * open.
   *
   * @throws GedxException if it is no ZIP archive, has no sound manifest, or is too large
   */
  public static GedxFile open(InputStream in) throws IOException {
    return open(in, DEFAULT_MAX_BYTES, JsonOptions.DEFAULT);
  }

  /**
   * Like {@link #open(InputStream)}, with other limits.
   *
   * @param maxBytes the most bytes that all entries together may inflate to, and that the stream
   *     may have
   * @param options the options for reading each document
   */
  public static GedxFile open(InputStream in, long maxBytes, JsonOptions options)
      throws IOException {
    Path copy = Files.createTempFile("precast", ".gedx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        if (!Streams.copy(in, out, maxBytes)) {
          throw tooLarge("has", maxBytes);
        }
      }
      return open(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, maxBytes, options);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private static GedxFile open(Path file, int mode, long maxBytes, JsonOptions options)
      throws IOException {
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile(), mode, charsetOfNames(file));
    } catch (ZipException | EOFException e) {
      throw unreadable(e);
    }
    try {
      return new GedxFile(zip, maxBytes, options);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /**
   * Names that are not marked as UTF-8 often are so anyway. If not, ZIP gives them code page 437.
   */
  private static Charset charsetOfNames(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      // Older versions of Java decode a name only when its entry is listed.
      zip.stream().forEach(Objects::requireNonNull);
      return UTF_8;
    } catch (ZipException | IllegalArgumentException e) {
      return Charset.isSupported("IBM437") ? Charset.forName("IBM437") : UTF_8;
    }
  }

  /**
   * Returns the entries by name. Their declared sizes can be trusted, as {@link EntryStream} checks
   * them.
   */
  private static Map<String, ZipEntry> directory(ZipFile zip, long maxBytes) throws GedxException {
    List<? extends ZipEntry> all;
    try {
      all = Collections.list(zip.entries());
    } catch (IllegalArgumentException e) {
      // Older versions of Java find only now that a name is not UTF-8.
      throw unreadable(e);
    }
    Map<String, ZipEntry> stored = new LinkedHashMap<>();
    long room = maxBytes;
    for (ZipEntry entry : all) {
      if (entry.getSize() < 0 || entry.getSize() > room) {
        throw tooLarge("inflates to", maxBytes);
      }
      room -= entry.getSize();
      String name = EntryNames.normalize(entry.getName());
      boolean isFolder = name.isEmpty() || name.endsWith("/");
      // A jar's manifest is found in any letter case.
      String key = name.equalsIgnoreCase(Manifest.ENTRY) ? Manifest.ENTRY : name;
      if (!isFolder && stored.put(key, entry) != null) {
        throw new GedxException("The archive has two entries named " + quote(name));
      }
    }
    return stored;
  }

  /** Reads the manifest, and takes it out of the entries. */
  private static Manifest readManifest(ZipFile zip, Map<String, ZipEntry> stored, long maxBytes)
      throws IOException {
    ZipEntry entry = stored.remove(Manifest.ENTRY);
    if (entry == null) {
      throw new GedxException(
          "The archive is no GEDCOM X file: it has no " + Manifest.ENTRY + " at its root");
    } else if (entry.getSize() > maxBytes) {
      throw new GedxException("The manifest has more than the limit of " + maxBytes + " bytes");
    }
    try (InputStream in = new EntryStream(zip, entry)) {
      return ManifestParser.parse(in, stored.keySet());
    }
  }

  /** What a desktop adds to a folder that it zips. Having no section, it would count as JSON. */
  private static boolean isDesktopLitter(String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    return name.startsWith("__MACOSX/") || last.equals(".DS_Store") || last.equals("Thumbs.db");
  }

  private static GedxException unreadable(Exception cause) {
    String reason = excerpt(String.valueOf(cause.getMessage()));
    return new GedxException(
        "A GEDCOM X file is a ZIP archive, and this cannot be read as one: " + reason, cause);
  }

  private static GedxException tooLarge(String verb, long maxBytes) {
    return new GedxException(
        "The archive "
            + verb
            + " more than the limit of "
            + maxBytes
            + " bytes; GedxFile.open takes a higher one");
  }

  /** Returns the main section of the manifest, which describes the file. */
  public GedxHeaders headers() {
    return headers;
  }

  /** Returns the documents and the media, in the archive's order. */
  public List<GedxEntry> entries() {
    return Collections.unmodifiableList(new ArrayList<>(entries.values()));
  }

  /** Returns the entries that are {@linkplain GedxEntry#isDocument documents}. */
  public List<GedxEntry> documents() {
    List<GedxEntry> documents = new ArrayList<>(entries.values());
    documents.removeIf(entry -> !entry.isDocument());
    return Collections.unmodifiableList(documents);
  }

  /** Returns the entry with a name, or null. For a URI, use {@link GedxEntry#target}. */
  public @Nullable GedxEntry entry(String name) {
    return entries.get(name);
  }

  /** Returns the names that the manifest lists and the archive lacks. A sound file has none. */
  public List<String> missing() {
    return Collections.unmodifiableList(missing);
  }

  /** Closes the file, and any streams of its entries. */
  @Override
  public void close() throws IOException {
    zip.close();
  }

  JsonOptions options() {
    return options;
  }

  InputStream open(ZipEntry entry) throws IOException {
    return new EntryStream(zip, entry);
  }
}
