package dev.precast.packer;

import static dev.precast.packer.Classes.has;
import static dev.precast.packer.Classes.isApi;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Drops what neither the JVM nor a user's compiler reads. */
final class Stripper {
  private Stripper() {}

  static void strip(Classes classes) {
    List<String> hidden =
        classes.all().stream()
            .filter(node -> !has(node.access, ACC_PUBLIC))
            .map(node -> node.name)
            .toList();
    for (ClassNode node : classes.all()) {
      node.fields.removeIf(field -> isInlinedConstant(classes, node, field));
      node.methods.removeIf(method -> isUnusedConstructor(classes, node, method));
      node.fields.stream().filter(f -> !isApi(node, f.access)).forEach(Stripper::stripField);
      node.methods.forEach(method -> stripMethod(method, isApi(node, method.access)));
      node.innerClasses.removeIf(inner -> hidden.contains(inner.name));
      if (node.module != null) {
        // These are only hints, and one of them names the JDK that built the jar.
        node.module.packages = null;
        node.module.requires.forEach(required -> required.version = null);
      }
      if (hidden.contains(node.name)) {
        node.signature = null;
        node.visibleTypeAnnotations = null;
        node.outerClass = null;
        node.outerMethod = null;
        node.outerMethodDesc = null;
        node.innerClasses.clear();
      }
    }
  }

  static boolean isInstantiated(Classes classes, String name) {
    return instructions(classes)
        .anyMatch(
            i -> i instanceof MethodInsnNode m && m.owner.equals(name) && m.name.equals("<init>"));
  }

  private static boolean isUnusedConstructor(Classes classes, ClassNode node, MethodNode method) {
    return method.name.equals("<init>")
        && has(method.access, ACC_PRIVATE)
        && !isInstantiated(classes, node.name);
  }

  private static boolean isInlinedConstant(Classes classes, ClassNode node, FieldNode field) {
    return field.value != null
        && has(field.access, ACC_STATIC)
        && !isApi(node, field.access)
        && !field.name.equals("serialVersionUID")
        && instructions(classes)
            .noneMatch(i -> i instanceof FieldInsnNode use && use.name.equals(field.name));
  }

  private static Stream<AbstractInsnNode> instructions(Classes classes) {
    return classes.all().stream().flatMap(Classes::instructions);
  }

  private static void stripField(FieldNode field) {
    field.signature = null;
    field.visibleTypeAnnotations = null;
  }

  private static void stripMethod(MethodNode method, boolean api) {
    method.visibleLocalVariableAnnotations = null;
    method.instructions.forEach(instruction -> instruction.visibleTypeAnnotations = null);
    if (!api) {
      method.signature = null;
      method.exceptions.clear();
      method.visibleTypeAnnotations = null;
    }
  }
}
