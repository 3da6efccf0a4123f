package dev.precast.processor;

import dev.precast.testing.compiler.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Runs javac on files, for what needs its own file manager or its own search for processors. */
final class Javac {
  private Javac() {}

  /** Compiles one file that is given as for {@link Source#brief}, and returns what javac prints. */
  static String run(Path folder, String text, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", Files.createDirectories(folder.resolve("out")).toString()));
    arguments.add(write(folder.resolve("given"), text).toString());
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new));
    return said.toString(StandardCharsets.UTF_8);
  }

  static Path write(Path root, String text) throws IOException {
    Source source = Source.brief(text);
    Path file = root.resolve(source.path());
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source.text());
  }
}
