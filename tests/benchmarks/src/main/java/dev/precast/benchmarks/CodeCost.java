package dev.precast.benchmarks;

import static dev.precast.benchmarks.Table.number;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What generated code costs: the time to compile many models, and their size as dex. */
final class CodeCost {
  private static final String PRECAST = "precast-|javapoet|jspecify";
  private static final String MODEL = "@dev.precast.annotation.JsonModel";

  private record Style(String name, String annotation, boolean record, String jars) {}

  private static final List<Style> STYLES =
      List.of(
          new Style("Records with no codec", "", true, "jspecify"),
          new Style("Precast, records", MODEL, true, PRECAST),
          new Style("Precast, interfaces", MODEL, false, PRECAST),
          new Style("avaje-jsonb, records", "@io.avaje.jsonb.Json", true, "avaje-json|jspecify"));

  private CodeCost() {}

  static String measure(int models, @Nullable Path r8, Path scratch)
      throws IOException, InterruptedException {
    Table table =
        new Table(List.of("Models", "javac, seconds", "Class bytes a model", "Dex bytes a model"));
    for (Style style : STYLES) {
      System.err.println("Compiling " + models + " models: " + style.name());
      Path folder = Files.createTempDirectory(scratch, "cost");
      Path classes = Files.createDirectory(folder.resolve("classes"));
      String jars = Jvm.jars(style.jars());
      String sources = writeSources(style, models, folder);
      long start = System.nanoTime();
      Jvm.run(
          "javac",
          List.of(
              "--release",
              "17",
              "-cp",
              jars,
              "-processorpath",
              jars,
              "-d",
              classes.toString(),
              "-s",
              folder.toString(),
              sources));
      double seconds = (System.nanoTime() - start) / 1e9;
      table.add(
          List.of(
              style.name(),
              number(seconds, 1),
              number(size(classes, ".class") / models, 0),
              r8 == null ? "needs --r8" : number(dexSize(r8, classes, jars) / models, 0)));
    }
    return table.under(
        "Cost of "
            + models
            + " models of ten members (one fresh javac; D8 --release --min-api 21, no shrinking)");
  }

  /** Returns the argument that names all the sources. */
  private static String writeSources(Style style, int models, Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < models; i++) {
      // Half of the names are the model's own, since dex stores equal strings once.
      List<String> members =
          List.of(
              "long id",
              "String name",
              "@Nullable String description",
              "boolean active",
              "List<String> tags",
              "int count" + i,
              "double score" + i,
              "@Nullable Long updated" + i,
              "@Nullable Model" + i / 2 + " parent" + i,
              "List<Model" + i / 3 + "> children" + i);
      String declaration =
          style.record()
              ? "record Model" + i + "(" + String.join(", ", members) + ") {}"
              : members.stream()
                  .collect(Collectors.joining("(); ", "interface Model" + i + " { ", "(); }"));
      Path file = folder.resolve("Model" + i + ".java");
      Files.writeString(
          file,
          """
          package app;
          import java.util.List;
          import org.jspecify.annotations.Nullable;
          %s public %s
          """
              .formatted(style.annotation(), declaration));
      files.add('"' + file.toString().replace('\\', '/') + '"');
    }
    return "@" + Files.write(folder.resolve("sources"), files);
  }

  private static double dexSize(Path r8, Path classes, String jars)
      throws IOException, InterruptedException {
    Path dex = Files.createDirectory(classes.resolveSibling("dex"));
    List<String> d8 = new ArrayList<>(List.of("-cp", r8.toString(), "com.android.tools.r8.D8"));
    d8.addAll(List.of("--release", "--min-api", "21", "--output", dex.toString()));
    d8.addAll(List.of("--lib", System.getProperty("java.home")));
    for (String jar : jars.split(File.pathSeparator, -1)) {
      d8.addAll(List.of("--classpath", jar));
    }
    List<String> inputs = files(classes, ".class").stream().map(Path::toString).toList();
    d8.add("@" + Files.write(classes.resolveSibling("inputs"), inputs));
    Jvm.run("java", d8);
    return size(dex, ".dex");
  }

  private static double size(Path folder, String suffix) throws IOException {
    return files(folder, suffix).stream()
        .mapToDouble(file -> (double) file.toFile().length())
        .sum();
  }

  private static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }
}
