package dev.precast.packer.deflate;

import java.util.Arrays;

/** A sequence of bits, filling each byte from its lowest. */
final class Bits {
  private byte[] bytes = new byte[256];
  private int size;

  void add(int value, int count) {
    for (int i = 0; i < count; i++, size++) {
      if (size >> 3 == bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * bytes.length);
      }
      bytes[size >> 3] |= (byte) ((value >> i & 1) << (size & 7));
    }
  }

  int size() {
    return size;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, (size + 7) / 8);
  }
}
