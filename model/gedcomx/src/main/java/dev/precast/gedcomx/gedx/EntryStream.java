package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The content of an entry, held to the size and the checksum that the archive declares. {@link
 * ZipFile} checks neither, and the limit on a file's size relies on the first.
 */
final class EntryStream extends InputStream {
  private final ZipEntry entry;
  private final InputStream in;
  private final CRC32 checksum = new CRC32();
  private long count;

  EntryStream(ZipFile zip, ZipEntry entry) throws IOException {
    this.entry = entry;
    this.in = zip.getInputStream(entry);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read;
    try {
      read = in.read(buffer, offset, length);
    } catch (ZipException | EOFException e) {
      throw new GedxException(damaged(String.valueOf(e.getMessage())), e);
    }
    if (read > 0) {
      count += read;
      checksum.update(buffer, offset, read);
    }
    if (count > entry.getSize()) {
      throw new GedxException(
          damaged("it inflates past its declared " + entry.getSize() + " bytes"));
    }
    if (read < 0 && count < entry.getSize()) {
      throw new GedxException(damaged("it ends before its declared " + entry.getSize() + " bytes"));
    }
    // Checked at the last byte, since a caller who knows the size need not read on to the end.
    if (count == entry.getSize() && checksum.getValue() != entry.getCrc()) {
      throw new GedxException(damaged("its checksum is wrong"));
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String damaged(String reason) {
    return "The entry " + quote(entry.getName()) + " is damaged: " + reason;
  }
}
