package dev.precast.packer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * The classes of one jar.
 *
 * @param byPath each class under its path in the jar
 */
record Classes(Map<String, ClassNode> byPath) {
  Collection<ClassNode> all() {
    return byPath.values();
  }

  ClassNode get(String name) {
    ClassNode node = byPath.get(name + ".class");
    if (node == null) {
      throw new IllegalArgumentException("There is no class " + name);
    }
    return node;
  }

  /** Returns a class and its superclasses, nearest first, as far as they are in the jar. */
  List<ClassNode> lineage(String name) {
    List<ClassNode> lineage = new ArrayList<>();
    for (String next = name; byPath.containsKey(next + ".class"); next = get(next).superName) {
      lineage.add(get(next));
    }
    return lineage;
  }

  /** Returns the nearest class of a lineage that passes a test, or else the class itself. */
  String nearest(String name, Predicate<ClassNode> test) {
    return lineage(name).stream().filter(test).map(node -> node.name).findFirst().orElse(name);
  }

  String fieldOwner(String owner, String name) {
    return nearest(owner, node -> node.fields.stream().anyMatch(field -> field.name.equals(name)));
  }

  boolean hasVersions(String name) {
    return all().stream().filter(node -> node.name.equals(name)).count() > 1;
  }

  Classes remap(Remapper remapper) {
    Map<String, ClassNode> remapped = new TreeMap<>();
    byPath.forEach(
        (path, node) -> {
          ClassNode copy = new ClassNode();
          node.accept(new ClassRemapper(copy, remapper));
          remapped.put(path, copy);
        });
    return new Classes(remapped);
  }

  static boolean declares(ClassNode node, String name, String descriptor) {
    return node.methods.stream().anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor));
  }

  static Stream<AbstractInsnNode> instructions(ClassNode node) {
    return node.methods.stream().flatMap(method -> Arrays.stream(method.instructions.toArray()));
  }

  static boolean has(int access, int flags) {
    return (access & flags) != 0;
  }

  /** Tells whether a compiler outside the jar can see a member. */
  static boolean isApi(ClassNode owner, int access) {
    return has(owner.access, Opcodes.ACC_PUBLIC)
        && has(access, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
        && !has(access, Opcodes.ACC_SYNTHETIC);
  }
}
