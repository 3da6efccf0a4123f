package dev.precast.language.generator;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Walks a class file, as chapter 4 of the JVM specification lays it out. */
final class ClassFiles {
  private ClassFiles() {}

  /** Returns the number of bytes of code in the largest method. */
  static int largestMethod(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).position(8);
    int code = -1;
    for (int i = 1, count = in.getChar(); i < count; i++) {
      int tag = in.get();
      int length =
          switch (tag) {
            case 1 -> in.getChar();
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 5, 6 -> 8;
            default -> 4;
          };
      if (tag == 1
          && new String(file, in.position(), length, StandardCharsets.UTF_8).equals("Code")) {
        code = i;
      } else if (tag == 5 || tag == 6) {
        i++;
      }
      skip(in, length);
    }
    skip(in, 6);
    skip(in, 2 * in.getChar());
    int largest = 0;
    // The fields and then the methods, which have the same form.
    for (int table = 0; table < 2; table++) {
      for (int members = in.getChar(); members > 0; members--) {
        skip(in, 6);
        for (int attributes = in.getChar(); attributes > 0; attributes--) {
          boolean isCode = in.getChar() == code;
          int length = in.getInt();
          largest = Math.max(largest, isCode ? in.getInt(in.position() + 4) : 0);
          skip(in, length);
        }
      }
    }
    return largest;
  }

  private static void skip(ByteBuffer in, int count) {
    in.position(in.position() + count);
  }
}
