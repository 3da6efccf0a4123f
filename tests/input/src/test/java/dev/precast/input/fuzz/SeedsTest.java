package dev.precast.input.fuzz;

import dev.precast.input.Format;
import dev.precast.testing.RandomJson;
import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Runs the fuzz targets without Jazzer, on their seeds and on damaged copies of those. */
class SeedsTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "Tokenizer", TokenizerTarget::fuzzerTestOneInput,
          "Model", ModelTarget::fuzzerTestOneInput,
          "Forms", FormsTarget::fuzzerTestOneInput,
          "Events", EventsTarget::fuzzerTestOneInput,
          "Orcid", OrcidTarget::fuzzerTestOneInput,
          "Gedcomx", GedcomxTarget::fuzzerTestOneInput,
          "JsonApi", JsonApiTarget::fuzzerTestOneInput,
          "FormalDate", FormalDateTarget::fuzzerTestOneInput);

  @Property(seed = "31", tries = 60)
  void nothingButTheDocumentedExceptionsComesOfThem(@ForAll Random random) throws IOException {
    for (String target : new TreeSet<>(TARGETS.keySet())) {
      try (Stream<Path> files = Files.list(Format.seeds().resolve(target))) {
        for (Path file : files.sorted().toList()) {
          TARGETS.get(target).accept(RandomJson.damage(Files.readAllBytes(file), random));
        }
      }
    }
  }

  @Example
  void everySeedPasses() throws IOException {
    for (String target : TARGETS.keySet()) {
      try (Stream<Path> files = Files.list(Format.seeds().resolve(target))) {
        files.map(Shared::bytes).forEach(TARGETS.get(target));
      }
    }
  }
}
