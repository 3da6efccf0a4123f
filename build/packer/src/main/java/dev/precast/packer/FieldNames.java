package dev.precast.packer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Gives short names to the fields that no user sees. Stack traces do not name fields. */
final class FieldNames extends Remapper {
  private static final Set<String> SERIALIZABLE_PARENTS =
      Set.of("java/lang/Enum", "java/lang/Exception", "java/lang/RuntimeException");

  private final Classes classes;
  private final Map<String, String> names = new HashMap<>();

  private FieldNames(Classes classes) {
    super(Opcodes.ASM9);
    this.classes = classes;
  }

  static Classes shorten(Classes classes) {
    FieldNames names = new FieldNames(classes);
    classes.all().forEach(names::assign);
    return classes.remap(names);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return names.getOrDefault(classes.fieldOwner(owner, name) + '.' + name, name);
  }

  private void assign(ClassNode node) {
    List<ClassNode> lineage = classes.lineage(node.name);
    if (node.fields.isEmpty()
        || classes.hasVersions(node.name)
        || lineage.stream().anyMatch(FieldNames::isSerializable)) {
      return;
    }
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
