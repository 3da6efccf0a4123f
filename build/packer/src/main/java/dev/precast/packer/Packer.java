package dev.precast.packer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Runs the stages: read, fold, pad, strip, shorten names, order constants, zip, and check the size.
 */
public final class Packer {
  private static final String MANIFEST = "Manifest-Version: 1.0\nMulti-Release: true\n";

  private Packer() {}

  /** Takes the folder of classes, the plan's file and the jar to write. */
  public static void main(String[] args) throws IOException {
    Plan plan = Plan.parse(Files.readString(Path.of(args[1])));
    byte[] jar = pack(Path.of(args[0]), plan);
    Files.write(Path.of(args[2]), jar);
    System.out.println("Packed " + jar.length + " bytes; the limit is " + plan.limit());
  }

  static byte[] pack(Path folder, Plan plan) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("META-INF/MANIFEST.MF", MANIFEST.getBytes(UTF_8));
    Map<String, ClassNode> nodes = new TreeMap<>();
    for (Map.Entry<String, byte[]> file : read(folder).entrySet()) {
      if (file.getKey().endsWith(".class")) {
        ClassNode node = new ClassNode();
        new ClassReader(file.getValue()).accept(node, ClassReader.SKIP_DEBUG);
        nodes.put(file.getKey(), node);
      } else {
        entries.put(file.getKey(), file.getValue());
      }
    }
    Classes classes = Folder.fold(new Classes(nodes), plan.folds());
    plan.outOfLine().ifPresent(annotation -> Padding.apply(classes, annotation));
    Stripper.strip(classes);
    ShortNames.shorten(classes)
        .byPath()
        .forEach((path, node) -> entries.put(path, ConstantOrder.write(node)));
    byte[] jar = Zip.write(entries);
    if (jar.length > plan.limit()) {
      throw new IllegalStateException(
          "The jar takes " + jar.length + " bytes, which is over its limit of " + plan.limit());
    }
    return jar;
  }

  private static Map<String, byte[]> read(Path folder) throws IOException {
    List<Path> paths;
    try (Stream<Path> walk = Files.walk(folder)) {
      paths = walk.filter(Files::isRegularFile).toList();
    }
    Map<String, byte[]> files = new TreeMap<>();
    for (Path path : paths) {
      String name = folder.relativize(path).toString().replace(File.separatorChar, '/');
      files.put(name, Files.readAllBytes(path));
    }
    return files;
  }
}
