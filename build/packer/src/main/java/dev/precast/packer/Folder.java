package dev.precast.packer;

import static dev.precast.packer.Classes.has;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Moves guests into their hosts. A guest is a class of static members, or an abstract superclass
 * that only the host extends. Whatever could change behaviour is refused.
 */
final class Folder extends Remapper {
  private final Classes classes;
  private final Map<String, String> hosts = new HashMap<>();

  private Folder(Classes classes, Map<String, List<String>> folds) {
    super(Opcodes.ASM9);
    this.classes = classes;
    folds.forEach((host, guests) -> guests.forEach(guest -> hosts.put(guest, host)));
  }

  static Classes fold(Classes classes, Map<String, List<String>> folds) {
    Folder folder = new Folder(classes, folds);
    folds.forEach((host, guests) -> guests.forEach(guest -> folder.check(host, guest)));
    for (String host : folds.keySet()) {
      SuperCalls.resolve(
          classes.lineage(host).stream().filter(c -> folder.map(c.name).equals(host)).toList());
    }
    Classes folded = classes.remap(folder);
    folds.forEach((host, guests) -> folder.merge(folded, host, guests));
    return folded;
  }

  @Override
  public String map(String name) {
    return hosts.getOrDefault(name, name);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    String declarer = classes.fieldOwner(owner, name);
    boolean hidden =
        hosts.containsKey(declarer)
            && classes.get(declarer).fields.stream()
                .anyMatch(field -> field.name.equals(name) && !has(field.access, ACC_PUBLIC));
    return hidden ? qualified(declarer, name) : name;
  }

  /** A static or private method whose new neighbours have its signature gets its class's name. */
  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    String signature = name + mapMethodDesc(descriptor);
    String declarer = classes.nearest(owner, node -> Classes.declares(node, name, descriptor));
    if (name.startsWith("<") || !hosts.containsKey(declarer)) {
      return name;
    }
    List<ClassNode> lineage = classes.lineage(map(declarer));
    boolean clashes =
        classes.all().stream()
            .filter(node -> !node.name.equals(declarer))
            .filter(node -> map(node.name).equals(map(declarer)) || lineage.contains(node))
            .flatMap(node -> node.methods.stream())
            .anyMatch(method -> signature.equals(method.name + mapMethodDesc(method.desc)));
    boolean free =
        classes.get(declarer).methods.stream()
            .anyMatch(m -> is(m, name, descriptor) && has(m.access, ACC_STATIC | ACC_PRIVATE));
    return clashes && free ? qualified(declarer, name) : name;
  }

  private static boolean is(MethodNode method, String name, String descriptor) {
    return method.name.equals(name) && method.desc.equals(descriptor);
  }

  static String qualified(String owner, String name) {
    return owner.substring(owner.lastIndexOf('/') + 1) + '$' + name;
  }

  private boolean isSuperclass(String host, String guest) {
    return classes.lineage(host).contains(classes.get(guest));
  }

  private void check(String host, String name) {
    ClassNode guest = classes.get(name);
    require(!classes.hasVersions(name) && !classes.hasVersions(host), name, "there are versions");
    require(!hosts.containsKey(host), name, "its host is folded too");
    require(guest.interfaces.isEmpty(), name, "it implements an interface");
    require(!has(guest.access, ACC_INTERFACE), name, "it is an interface");
    require(
        guest.methods.stream().noneMatch(method -> has(method.access, ACC_SYNCHRONIZED)),
        name,
        "it would share its lock");
    Initializers.checkIndependent(guest, other -> map(other).equals(host));
    Initializers.checkIndependent(classes.get(host), name::equals);
    if (isSuperclass(host, name)) {
      require(has(guest.access, ACC_ABSTRACT), name, "it is not abstract");
      require(guest.signature == null, name, "it is generic");
      for (ClassNode other : classes.all()) {
        boolean joins = map(other.name).equals(host) && isSuperclass(host, other.name);
        require(joins || !name.equals(other.superName), name, other.name + " extends it");
      }
    } else {
      require(
          guest.fields.stream().allMatch(field -> has(field.access, ACC_STATIC))
              && guest.methods.stream().allMatch(Folder::isStaticOrUnusedConstructor)
              && !Stripper.isInstantiated(classes, name),
          name,
          "it has instances");
    }
  }

  private static boolean isStaticOrUnusedConstructor(MethodNode method) {
    return has(method.access, ACC_STATIC) || is(method, "<init>", "()V");
  }

  private void merge(Classes folded, String hostName, List<String> guests) {
    ClassNode host = folded.get(hostName);
    for (ClassNode parent : classes.lineage(hostName)) {
      if (guests.contains(parent.name)) {
        ClassNode guest = folded.get(parent.name);
        Initializers.inlineSuperConstructor(host, guest, parent.name);
        host.superName = parent.superName;
        // Fields are laid out as before, a superclass's first.
        host.fields.addAll(0, guest.fields);
        move(guest, host, parent.name);
      }
    }
    for (String name : guests) {
      if (!isSuperclass(hostName, name)) {
        ClassNode guest = folded.get(name);
        // What was public for the sake of another package must not join the host's API.
        guest.fields.forEach(field -> field.access = hide(field.access));
        guest.methods.forEach(method -> method.access = hide(method.access));
        host.fields.addAll(guest.fields);
        move(guest, host, name);
      }
      folded.byPath().remove(name + ".class");
    }
    for (FieldNode field : host.fields) {
      long count = host.fields.stream().filter(other -> other.name.equals(field.name)).count();
      require(count == 1, hostName, "two fields are named " + field.name);
    }
  }

  private static int hide(int access) {
    return has(access, ACC_PUBLIC) ? access | ACC_SYNTHETIC : access;
  }

  private static void move(ClassNode guest, ClassNode host, String name) {
    for (MethodNode method : guest.methods) {
      boolean taken = Classes.declares(host, method.name, method.desc);
      if (method.name.equals("<clinit>") && taken) {
        Initializers.prependStatic(host, method, name);
      } else if (!method.name.equals("<init>")) {
        require(!taken, name, "its method " + method.name + " meets another of that signature");
        host.methods.add(method);
      }
    }
    guest.innerClasses.stream()
        .filter(inner -> host.innerClasses.stream().noneMatch(own -> own.name.equals(inner.name)))
        .forEach(host.innerClasses::add);
  }

  static void require(boolean condition, String name, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("Cannot fold " + name + ": " + otherwise);
    }
  }
}
