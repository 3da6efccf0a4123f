package dev.precast.processor.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order of a class file's members and the places of its {@code Nullable} type annotations (JVMS
 * 4.1, 4.4 and 4.7.20). It reads no code, so the file's version does not matter.
 */
final class ClassFile {
  private static final int SUPERTYPE = 0x10;
  private static final int FIELD = 0x13;
  private static final int RETURN = 0x14;
  private static final int SYNTHETIC = 0x1000;

  /** The fields and then the methods that take nothing. */
  final List<String> order = new ArrayList<>();

  /** By member or {@link #parentKey}, as {@link TypeUse#nullablePaths} spells them. */
  final Map<String, Set<String>> nullablePaths = new HashMap<>();

  private final Map<Integer, String> texts = new HashMap<>();

  ClassFile(byte[] bytes) throws IOException {
    DataInputStream in = stream(bytes);
    in.skipNBytes(8);
    readConstants(in);
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readMembers(in);
    readMembers(in);
    readAttributes(in, "");
  }

  /** Returns the key of an interface that the class extends, by its position. */
  static String parentKey(int index) {
    return "extends " + index;
  }

  private void readConstants(DataInputStream in) throws IOException {
    int count = in.readUnsignedShort();
    for (int i = 1; i < count; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(i, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          // A long or a double takes two entries.
          in.skipNBytes(8);
          i++;
        }
        default -> throw new IOException("Unknown constant " + tag);
      }
    }
  }

  private void readMembers(DataInputStream in) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      boolean isWritten = (in.readUnsignedShort() & SYNTHETIC) == 0;
      String name = text(in);
      String descriptor = text(in);
      boolean counts = isWritten && (!descriptor.startsWith("(") || descriptor.startsWith("()"));
      // A constant may be named like an accessor, and so may an overload.
      String key = counts ? name + (descriptor.startsWith("(") ? "()" : "") : "";
      order.add(key);
      readAttributes(in, key);
    }
  }

  private void readAttributes(DataInputStream in, String member) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      String name = text(in);
      DataInputStream content = stream(in.readNBytes(in.readInt()));
      if (name.matches("Runtime(Inv|V)isibleTypeAnnotations")) {
        for (int left = content.readUnsignedShort(); left > 0; left--) {
          readTypeAnnotation(content, member);
        }
      }
    }
  }

  private void readTypeAnnotation(DataInputStream in, String member) throws IOException {
    int target = in.readUnsignedByte();
    String key =
        switch (target) {
          case FIELD, RETURN -> member;
          case SUPERTYPE -> parentKey(in.readUnsignedShort());
          default -> {
            // A receiver has no index, a type parameter or a parameter one byte, the rest two.
            in.skipNBytes(target == 0x15 ? 0 : target <= 0x01 || target == 0x16 ? 1 : 2);
            yield "";
          }
        };
    StringBuilder path = new StringBuilder();
    for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
      boolean toInnerClass = in.readUnsignedByte() == 1;
      int argument = in.readUnsignedByte();
      path.append(toInnerClass ? "" : argument);
    }
    if (text(in).matches("L(.*[/$])?Nullable;")) {
      nullablePaths.computeIfAbsent(key, k -> new HashSet<>()).add(path + "?");
    }
    skipArguments(in);
  }

  private static void skipArguments(DataInputStream in) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      in.skipNBytes(2);
      skipValue(in);
    }
  }

  private static void skipValue(DataInputStream in) throws IOException {
    int tag = in.readUnsignedByte();
    int index = in.readUnsignedShort();
    if (tag == 'e') {
      in.skipNBytes(2);
    } else if (tag == '@') {
      skipArguments(in);
    } else if (tag == '[') {
      for (int left = index; left > 0; left--) {
        skipValue(in);
      }
    }
  }

  private String text(DataInputStream in) throws IOException {
    return texts.getOrDefault(in.readUnsignedShort(), "");
  }

  private static DataInputStream stream(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }
}
