import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the models of every library from one description of each workload, so that they cannot
 * drift apart. The build runs it with two folders: the {@link Shapes}, and where the sources go.
 *
 * <p>Each layout of a workload gets a package for the peers and one for Precast, such as {@code
 * plainhalf} and {@code precasthalf}, unless a line {@code handwritten <package>} names it. A third
 * package holds Scala, which only the profile {@code jsoniter} compiles.
 */
final class ModelSources {
  private ModelSources() {}

  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.toList()) {
        String workload = file.getFileName().toString().replace(".txt", "");
        Shapes shapes = new Shapes(Files.readString(file));
        for (String layout : Shapes.LAYOUTS) {
          writeLayout(workload, shapes, layout, Path.of(args[1]));
        }
      }
    }
  }

  private static void writeLayout(String workload, Shapes shapes, String layout, Path out)
      throws IOException {
    String models = "dev.precast.benchmarks.models." + workload;
    Map<String, List<Member>> types = shapes.types(layout);
    // avaje-jsonb imports all its models into one file, so their simple names must differ.
    String prefix = JavaSources.capital(workload) + JavaSources.capital(layout);
    for (Map.Entry<String, List<Member>> type : types.entrySet()) {
      String name = type.getKey();
      List<Member> prefixed =
          type.getValue().stream().map(m -> m.prefixing(prefix, types.keySet())).toList();
      String bean = JavaSources.bean(prefix + name, prefixed);
      writeJava(out, models + ".plain" + layout, prefix + name, bean);
      if (!shapes.says("handwritten precast" + layout)) {
        writeJava(
            out, models + ".precast" + layout, name, JavaSources.model(name, type.getValue()));
      }
    }
    String scala = ScalaSources.layout(types, shapes.says("no list is absent"));
    write(out, models + ".jsoniter" + layout, "Root.scala", scala);
  }

  private static void writeJava(Path out, String pkg, String name, String body) throws IOException {
    write(out, pkg, name + ".java", "import java.util.List;\nimport java.util.Map;\n\n" + body);
  }

  /** An untouched file spares Maven a compilation. */
  private static void write(Path out, String pkg, String name, String body) throws IOException {
    Path file = out.resolve(pkg.replace('.', '/')).resolve(name);
    String source = "package " + pkg + ";\n\n" + body;
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
