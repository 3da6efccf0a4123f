package dev.precast.packer;

import static dev.precast.packer.Classes.has;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Keeps {@code super.method()} pointing at the same code once a chain of classes is one class. */
final class SuperCalls {
  private SuperCalls() {}

  /**
   * Turns each overridden method into a private one.
   *
   * @param chain the host, and then the superclasses that join it
   */
  static void resolve(List<ClassNode> chain) {
    for (int i = chain.size() - 1; i > 0; i--) {
      ClassNode parent = chain.get(i);
      List<ClassNode> children = chain.subList(0, i);
      for (MethodNode method : List.copyOf(parent.methods)) {
        if (!method.name.startsWith("<")
            && !has(method.access, Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)
            && children.stream().anyMatch(c -> Classes.declares(c, method.name, method.desc))) {
          if (has(method.access, Opcodes.ACC_ABSTRACT)) {
            parent.methods.remove(method);
          } else {
            String name = Folder.qualified(parent.name, method.name);
            retarget(chain, i, method, name);
            method.name = name;
            method.access &= ~(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
            method.access |= Opcodes.ACC_PRIVATE;
          }
        }
      }
    }
    for (int i = 0; i < chain.size(); i++) {
      for (MethodInsnNode call : superCalls(chain.get(i))) {
        if (declarer(chain, i, call) < 0) {
          call.owner = chain.get(chain.size() - 1).superName;
        }
      }
    }
  }

  private static void retarget(List<ClassNode> chain, int owner, MethodNode method, String name) {
    for (int i = 0; i < owner; i++) {
      for (MethodInsnNode call : superCalls(chain.get(i))) {
        if (call.name.equals(method.name)
            && call.desc.equals(method.desc)
            && declarer(chain, i, call) == owner) {
          call.name = name;
        }
      }
    }
  }

  /** Returns where in the chain a call's target is, or -1 if it lies beyond. */
  private static int declarer(List<ClassNode> chain, int caller, MethodInsnNode call) {
    for (int i = caller + 1; i < chain.size(); i++) {
      if (Classes.declares(chain.get(i), call.name, call.desc)) {
        return i;
      }
    }
    return -1;
  }

  private static List<MethodInsnNode> superCalls(ClassNode node) {
    return Classes.instructions(node)
        .filter(i -> i.getOpcode() == Opcodes.INVOKESPECIAL)
        .map(MethodInsnNode.class::cast)
        .filter(call -> call.owner.equals(node.superName) && !call.name.equals("<init>"))
        .toList();
  }
}
