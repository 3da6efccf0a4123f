package dev.precast.packer;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Writes a class with like constants side by side, where they deflate best. */
final class ConstantOrder {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;

  /** Tags in their new order: what ldc loads comes first, since its index has only one byte. */
  private static final List<Integer> TAGS =
      List.of(7, 8, 9, 10, 11, 3, 4, LONG, DOUBLE, 12, 19, 20, UTF8);

  /** A constant's index and its bytes, tag first. */
  private record Constant(int index, ByteBuffer bytes) {
    int tag() {
      return bytes.get(0);
    }

    /** Returns the index that it shares with others: a member's class, or a name's descriptor. */
    int shared() {
      return tag() == 12 ? bytes.getChar(3) : tag() > 8 && tag() < 12 ? bytes.getChar(1) : 0;
    }

    /** Tells whether it consists of the indexes of other constants. */
    boolean refers() {
      return tag() > DOUBLE;
    }
  }

  private ConstantOrder() {}

  static byte[] write(ClassNode node) {
    byte[] plain = write(node, new ClassWriter(0));
    List<Constant> pool = constants(plain);
    if (!pool.stream().allMatch(constant -> TAGS.contains(constant.tag()))) {
      // The constants of invokedynamic are tied to a table outside the pool.
      return plain;
    }
    int[] role = roles(pool, new ClassReader(plain).getItemCount());
    Comparator<Constant> order =
        Comparator.<Constant>comparingInt(constant -> TAGS.indexOf(constant.tag()))
            .thenComparingInt(Constant::shared)
            .thenComparingInt(constant -> role[constant.index()])
            .thenComparingInt(constant -> constant.bytes().limit())
            .thenComparing(ConstantOrder::text);
    return write(node, writerWith(pool.stream().sorted(order).toList(), plain));
  }

  /** Returns where the kind of content in a class file changes, as at either end of its texts. */
  static int[] breaks(byte[] file) {
    ClassReader reader = new ClassReader(file);
    Constant firstText =
        constants(file).stream().filter(c -> c.tag() == UTF8).findFirst().orElseThrow();
    int start = reader.getItem(firstText.index()) - 1;
    int end = reader.header;
    // Only a large class earns back a block for its references, or for its messages.
    return file.length < 8000
        ? new int[] {start, end}
        : new int[] {start / 2, start, start + (end - start) / 3, end};
  }

  private static byte[] write(ClassNode node, ClassWriter writer) {
    node.accept(writer);
    return writer.toByteArray();
  }

  private static List<Constant> constants(byte[] file) {
    ClassReader reader = new ClassReader(file);
    List<Constant> pool = new ArrayList<>();
    int end = reader.header;
    for (int index = reader.getItemCount() - 1; index > 0; index--) {
      // The slot behind a long or a double is empty.
      if (reader.getItem(index) > 0) {
        int start = reader.getItem(index) - 1;
        pool.add(0, new Constant(index, ByteBuffer.wrap(Arrays.copyOfRange(file, start, end))));
        end = start;
      }
    }
    return pool;
  }

  /** Groups texts by what they are: messages, class names, member names or descriptors. */
  private static int[] roles(List<Constant> pool, int count) {
    int[] role = new int[count];
    for (Constant constant : pool) {
      if (constant.tag() == 7 || constant.tag() == 8) {
        role[constant.bytes().getChar(1)] = constant.tag() == 7 ? 2 : -1;
      } else if (constant.tag() == UTF8
          && constant.bytes().limit() > 3
          && "(L[<".indexOf(constant.bytes().get(3)) >= 0) {
        role[constant.index()] = 1;
      }
    }
    return role;
  }

  private static ByteBuffer text(Constant constant) {
    return constant
        .bytes()
        .duplicate()
        .position(constant.tag() == UTF8 ? 3 : constant.bytes().limit());
  }

  /** ASM keeps the pool of the reader it is given, so it gets an empty class with the new pool. */
  private static ClassWriter writerWith(List<Constant> pool, byte[] plain) {
    int[] moved = new int[new ClassReader(plain).getItemCount()];
    int next = 1;
    for (Constant constant : pool) {
      moved[constant.index()] = next;
      next += constant.tag() == LONG || constant.tag() == DOUBLE ? 2 : 1;
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(plain, 0, 10);
    for (Constant constant : pool) {
      ByteBuffer bytes = ByteBuffer.wrap(constant.bytes().array().clone());
      for (int at = 1; constant.refers() && at < bytes.limit(); at += 2) {
        bytes.putChar(at, (char) moved[bytes.getChar(at)]);
      }
      file.writeBytes(bytes.array());
    }
    file.writeBytes(new byte[14]);
    return new ClassWriter(new ClassReader(file.toByteArray()), 0);
  }
}
