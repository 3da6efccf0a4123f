package dev.precast.packer;

import static dev.precast.packer.Folder.require;

import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Joins the constructors and the static initializers of folded classes. */
final class Initializers {
  private Initializers() {}

  /** Joined initializers run in any order, so none may use a class that it is joined with. */
  static void checkIndependent(ClassNode node, Predicate<String> joined) {
    for (MethodNode method : named(node, "<clinit>")) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof FieldInsnNode field && !field.owner.equals(node.name)) {
          require(!joined.test(field.owner), node.name, "its initializer uses " + field.owner);
        } else if (instruction instanceof MethodInsnNode call) {
          require(!joined.test(call.owner), node.name, "its initializer calls " + call.owner);
        }
      }
    }
  }

  static void prependStatic(ClassNode host, MethodNode initializer, String guestName) {
    MethodNode own = named(host, "<clinit>").get(0);
    own.instructions.insert(body(initializer, own, guestName));
  }

  /** Puts the superclass's constructor in the place of the call to it. */
  static void inlineSuperConstructor(ClassNode host, ClassNode parent, String parentName) {
    MethodNode own = onlyConstructor(host, parentName);
    InsnList code = own.instructions;
    require(code.get(1).getOpcode() == Opcodes.INVOKESPECIAL, parentName, "super() is not first");
    code.remove(code.getFirst());
    code.remove(code.getFirst());
    code.insert(body(onlyConstructor(parent, parentName), own, parentName));
  }

  private static MethodNode onlyConstructor(ClassNode node, String guestName) {
    List<MethodNode> constructors = named(node, "<init>");
    require(
        constructors.size() == 1 && constructors.get(0).desc.equals("()V"),
        guestName,
        "a constructor has parameters");
    return constructors.get(0);
  }

  /** Takes a method's code without its return, and makes room for it in another method. */
  private static InsnList body(MethodNode from, MethodNode to, String guestName) {
    for (AbstractInsnNode instruction : from.instructions) {
      require(!(instruction instanceof FrameNode), guestName, from.name + " branches");
    }
    from.instructions.remove(from.instructions.getLast());
    to.maxStack = Math.max(to.maxStack, from.maxStack);
    to.maxLocals = Math.max(to.maxLocals, from.maxLocals);
    return from.instructions;
  }

  private static List<MethodNode> named(ClassNode node, String name) {
    return node.methods.stream().filter(method -> method.name.equals(name)).toList();
  }
}
