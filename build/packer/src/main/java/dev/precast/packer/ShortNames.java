package dev.precast.packer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives short names to the fields and methods that no user sees. */
final class ShortNames extends Remapper {
  private static final Set<String> SERIALIZABLE_PARENTS =
      Set.of("java/lang/Enum", "java/lang/Exception", "java/lang/RuntimeException");

  private final Classes classes;
  private final Map<String, String> names = new HashMap<>();

  private ShortNames(Classes classes) {
    super(Opcodes.ASM9);
    this.classes = classes;
  }

  static Classes shorten(Classes classes) {
    ShortNames names = new ShortNames(classes);
    classes.all().stream().filter(names::mayChange).forEach(names::assignFields);
    names.assignMethods();
    return classes.remap(names);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return names.getOrDefault(classes.fieldOwner(owner, name) + '.' + name, name);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    boolean isOurs =
        classes.lineage(owner).stream().anyMatch(node -> Classes.declares(node, name, descriptor));
    return isOurs ? names.getOrDefault(name + descriptor, name) : name;
  }

  private boolean mayChange(ClassNode node) {
    return !classes.hasVersions(node.name)
        && classes.lineage(node.name).stream().noneMatch(ShortNames::isSerializable);
  }

  /**
   * Methods of one signature are renamed together, so that they still override each other. One that
   * is public or protected anywhere may override the JDK's, and keeps its name.
   */
  private void assignMethods() {
    Set<String> kept = new HashSet<>();
    for (ClassNode node : classes.all()) {
      for (MethodNode method : node.methods) {
        if (!mayChange(node)
            || method.name.startsWith("<")
            || Classes.has(method.access, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) {
          kept.add(method.name + method.desc);
        }
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (ClassNode node : classes.all()) {
      for (MethodNode method : node.methods) {
        String signature = method.name + method.desc;
        while (!kept.contains(signature) && !names.containsKey(signature)) {
          String name = name(counts.merge(method.desc, 1, Integer::sum) - 1);
          if (!kept.contains(name + method.desc)) {
            names.put(signature, name);
          }
        }
      }
    }
  }

  private void assignFields(ClassNode node) {
    // A name serves once for each type. The superclasses count too, so that no field is hidden.
    Map<String, Integer> counts = new HashMap<>();
    for (ClassNode parent : classes.lineage(node.superName)) {
      parent.fields.forEach(field -> counts.merge(field.desc, 1, Integer::sum));
    }
    for (FieldNode field : node.fields) {
      if (!Classes.isApi(node, field.access)) {
        names.put(
            node.name + '.' + field.name, name(counts.merge(field.desc, 1, Integer::sum) - 1));
      }
    }
  }

  private static boolean isSerializable(ClassNode node) {
    return SERIALIZABLE_PARENTS.contains(node.superName)
        || node.interfaces.contains("java/io/Serializable");
  }

  private static String name(int number) {
    return (number < 26 ? "" : name(number / 26 - 1)) + (char) ('a' + number % 26);
  }
}
