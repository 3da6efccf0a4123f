package dev.precast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Times a fresh JVM from {@code main} to the first value. Each library gets a program of its own,
 * with one model and only its own jars: in this module avaje-jsonb would register a hundred models,
 * and every service loader would search every jar.
 */
final class Startup {
  private static final Path MODELS =
      Path.of("tests/benchmarks/target/generated-sources/shapes/dev/precast/benchmarks/models");

  private static final String MAIN =
      """
      import dev.precast.benchmarks.models.message.%s.*;

      public class First {
        public static void main(String[] args) throws Exception {
          long start = System.nanoTime();
          byte[] json = args[0].getBytes(java.nio.charset.StandardCharsets.UTF_8);
          var message = %s;
          long nanos = System.nanoTime() - start;
          System.out.println(nanos);
          System.out.println(message.%s());
        }
      }
      """;

  private record Program(String jars, @Nullable String processor, String read) {}

  private Startup() {}

  /** Blackbird only slows the first read, so Jackson goes without it here. */
  private static @Nullable Program program(Library library) {
    return switch (library) {
      case PRECAST ->
          new Program(
              "precast-runtime",
              "precast-processor|precast-annotations|javapoet",
              "NoteJson.CODEC.read(json)");
      case FASTJSON2 ->
          new Program(
              "fastjson2", null, "com.alibaba.fastjson2.JSON.parseObject(json, MessageNote.class)");
      case DSL_JSON ->
          new Program(
              "dsl-json",
              "dsl-json",
              "new com.dslplatform.json.DslJson<Object>().deserialize(MessageNote.class, json, json.length)");
      case AVAJE ->
          new Program(
              "avaje-json-core|avaje-jsonb-\\d",
              "avaje-jsonb-generator",
              "io.avaje.jsonb.Jsonb.builder().build().type(MessageNote.class).fromJson(json)");
      case JACKSON ->
          new Program(
              "jackson-(core|databind|annotations)-2",
              null,
              "new com.fasterxml.jackson.databind.ObjectMapper().readValue(json, MessageNote.class)");
      case MOSHI ->
          new Program(
              "moshi|okio|kotlin-stdlib",
              null,
              "new com.squareup.moshi.Moshi.Builder().build().adapter(MessageNote.class).fromJson(new okio.Buffer().write(json))");
      default -> null;
    };
  }

  /** Returns each library's median, in milliseconds. */
  static Map<Library, Double> measure(Settings settings, Path scratch)
      throws IOException, InterruptedException {
    String json = new String(Documents.of(Workload.MESSAGE, null).input(Operation.READ), UTF_8);
    String text = Documents.TREES.readTree(json).path("text").asText();
    Map<Library, List<String>> commands = new EnumMap<>(Library.class);
    for (Library library : settings.libraries) {
      Program program = program(library);
      if (program != null) {
        Path jar = build(library, program, Files.createDirectory(scratch.resolve(library.name())));
        List<String> command = new ArrayList<>(settings.jvmArgs);
        command.addAll(
            List.of("-cp", jar + File.pathSeparator + Jvm.jars(program.jars()), "First", json));
        commands.put(library, command);
      }
    }

    // Taking turns spreads a disturbance over all libraries.
    Map<Library, List<Double>> times = new EnumMap<>(Library.class);
    for (int i = 0; i < settings.starts; i++) {
      for (Map.Entry<Library, List<String>> command : commands.entrySet()) {
        List<String> output = Jvm.run("java", command.getValue()).lines().toList();
        if (!output.get(output.size() - 1).equals(text)) {
          throw new IllegalStateException(command.getKey() + " misread the message: " + output);
        }
        times
            .computeIfAbsent(command.getKey(), library -> new ArrayList<>())
            .add(Long.parseLong(output.get(output.size() - 2)) / 1e6);
      }
    }
    Map<Library, Double> medians = new EnumMap<>(Library.class);
    times.forEach(
        (library, all) ->
            medians.put(
                library, Results.median(all.stream().mapToDouble(t -> t).sorted().toArray())));
    return medians;
  }

  private static Path build(Library library, Program program, Path folder)
      throws IOException, InterruptedException {
    String flavour = library.isPeer() ? "plain" : "precast";
    Path main = folder.resolve("First.java");
    Files.writeString(
        main, MAIN.formatted(flavour, program.read(), library.isPeer() ? "getText" : "text"));
    String classes = Files.createDirectory(folder.resolve("classes")).toString();
    // Jars only, or the compiler would find the converters that were generated for this module.
    List<String> javac =
        new ArrayList<>(
            List.of("-nowarn", "-cp", Jvm.jars(""), "-d", classes, "-s", folder.toString()));
    String processor = program.processor();
    javac.addAll(
        processor == null ? List.of("-proc:none") : List.of("-processorpath", Jvm.jars(processor)));
    javac.add("-J-XX:TieredStopAtLevel=1");
    javac.add(main.toString());
    javac.add(
        MODELS
            .resolve("message")
            .resolve(flavour)
            .resolve(library.isPeer() ? "MessageNote.java" : "Note.java")
            .toString());
    Jvm.run("javac", javac);
    Path jar = folder.resolve("first.jar");
    Jvm.run("jar", List.of("cf", jar.toString(), "-C", classes, "."));
    return jar;
  }
}
