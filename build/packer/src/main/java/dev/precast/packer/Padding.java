package dev.precast.packer;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lengthens marked methods until HotSpot will not inline them, which Java has no other way to ask.
 * The added instructions cannot be reached, so they cost no time, and D8 and R8 drop them.
 */
final class Padding {
  /** The default of HotSpot's FreqInlineSize: the longest method that it inlines, in bytes. */
  static final int LONGEST_INLINED = 325;

  private Padding() {}

  /** Pads the methods that have an annotation, and removes it and its class. */
  static void apply(Classes classes, String annotation) {
    String descriptor = 'L' + classes.get(annotation).name + ';';
    classes.byPath().remove(annotation + ".class");
    for (ClassNode node : classes.all()) {
      for (MethodNode method : node.methods) {
        if (method.invisibleAnnotations != null
            && method.invisibleAnnotations.removeIf(mark -> mark.desc.equals(descriptor))) {
          pad(method);
        }
      }
    }
  }

  private static void pad(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.instructions.accept(size);
    // The verifier wants a frame for dead code too, and an instruction that ends it.
    Object[] stack = {Opcodes.NULL};
    method.instructions.add(new FrameNode(Opcodes.F_FULL, 0, new Object[0], 1, stack));
    for (int i = size.getMinSize(); i < LONGEST_INLINED; i++) {
      method.instructions.add(new InsnNode(Opcodes.NOP));
    }
    method.instructions.add(new InsnNode(Opcodes.ATHROW));
    method.maxStack = Math.max(method.maxStack, 1);
  }
}
