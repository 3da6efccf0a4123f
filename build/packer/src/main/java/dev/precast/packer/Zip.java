package dev.precast.packer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.packer.deflate.Deflate;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes a zip file with one fixed date and no folders, extra fields or data descriptors. */
final class Zip {
  /** 1 February 1980, which every time zone can show. */
  private static final short DATE = 2 << 5 | 1;

  private Zip() {}

  @SuppressWarnings("ByteBufferBackingArray") // Every buffer is from allocate.
  static byte[] write(Map<String, byte[]> entries) {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    ByteArrayOutputStream directory = new ByteArrayOutputStream();
    entries.forEach(
        (path, content) -> {
          byte[] name = path.getBytes(UTF_8);
          byte[] deflated =
              Deflate.compress(
                  content, path.endsWith(".class") ? ConstantOrder.breaks(content) : new int[0]);
          boolean stored = content.length <= deflated.length;
          byte[] data = stored ? content : deflated;
          byte[] header = header(name, content, data, stored);

          ByteBuffer listed = record(46, 0x02014B50).putShort((short) 20).put(header);
          directory.writeBytes(listed.putInt(42, zip.size()).array());
          directory.writeBytes(name);

          zip.writeBytes(record(30, 0x04034B50).put(header).array());
          zip.writeBytes(name);
          zip.writeBytes(data);
        });
    short count = (short) entries.size();
    ByteBuffer end = record(22, 0x06054B50).putInt(0).putShort(count).putShort(count);
    end.putInt(directory.size()).putInt(zip.size());
    zip.writeBytes(directory.toByteArray());
    zip.writeBytes(end.array());
    return zip.toByteArray();
  }

  /** Returns the fields that an entry's own header and its line in the directory share. */
  private static byte[] header(byte[] name, byte[] content, byte[] data, boolean stored) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return ByteBuffer.allocate(26)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) 20) // The version needed to read it.
        .putShort((short) 0x800) // Names are UTF-8.
        .putShort((short) (stored ? 0 : 8))
        .putShort((short) 0)
        .putShort(DATE)
        .putInt((int) crc.getValue())
        .putInt(data.length)
        .putInt(content.length)
        .putShort((short) name.length)
        .array();
  }

  private static ByteBuffer record(int size, int signature) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(signature);
  }
}
