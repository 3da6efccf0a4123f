package dev.precast.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the places where bytecode looks up a class or a member at run time. */
final class ReflectionScan {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(java/lang/(reflect/|invoke/|Class\\.|ClassLoader|Module|Package|StackWalker)"
              + "|java/util/(ServiceLoader|ResourceBundle|concurrent/atomic/\\w+FieldUpdater)"
              + "|java/io/Object(In|Out)putStream|java/beans/|sun/|jdk/internal/"
              // These find an enum's constants by reflection.
              + "|java/util/Enum(Map|Set)|java/lang/Enum\\.valueOf).*");

  /** What needs neither a keep rule nor metadata, and a compiler's own use of invokedynamic. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java/lang/(Class\\.(cast|isInstance|isAssignableFrom)"
              + "|invoke/(LambdaMetafactory\\.metafactory|StringConcatFactory\\..*))");

  private ReflectionScan() {}

  /** Returns each use as {@code "entry: owner.member"}. */
  static Set<String> of(Path jar) throws IOException {
    Set<String> found = new TreeSet<>();
    Disk.classes(jar)
        .forEach(
            (entry, bytes) ->
                uses(bytes).stream()
                    .filter(use -> FORBIDDEN.matcher(use).matches())
                    .filter(use -> !HARMLESS.matcher(use).matches())
                    .forEach(use -> found.add(entry + ": " + use)));
    return found;
  }

  private static List<String> uses(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    List<String> uses = new ArrayList<>();
    for (MethodNode method : node.methods) {
      // Every enum has this method, called or not.
      boolean implicit = (node.access & Opcodes.ACC_ENUM) != 0 && method.name.equals("valueOf");
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && !implicit) {
          boolean ofEnum =
              call.name.equals("valueOf")
                  && call.desc.equals("(Ljava/lang/String;)L" + call.owner + ";")
                  && !call.owner.startsWith("java/");
          uses.add(ofEnum ? "java/lang/Enum.valueOf" : call.owner + '.' + call.name);
        } else if (instruction instanceof FieldInsnNode field) {
          uses.add(field.owner + '.' + field.name);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
          Stream.concat(Stream.of(dynamic.bsm), Stream.of(dynamic.bsmArgs))
              .filter(Handle.class::isInstance)
              .map(Handle.class::cast)
              .forEach(handle -> uses.add(handle.getOwner() + '.' + handle.getName()));
        }
      }
    }
    return uses;
  }
}
