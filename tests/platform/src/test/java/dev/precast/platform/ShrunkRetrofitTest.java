package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.RetrofitApp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Retrofit app under R8, with the rules that its jars ship and those of docs/retrofit.md. */
@Tag("slow")
class ShrunkRetrofitTest {
  private static final String APP = RetrofitApp.class.getName();
  private static final String LIBRARIES =
      "(retrofit|okhttp|okio|kotlin-stdlib|annotations)-.*\\.jar";

  /** The library is the JDK, which lacks the classes that Retrofit uses on Android alone. */
  private static final String NO_ANDROID = "-dontwarn android.**\n";

  private final Shrinker shrinker;
  private final List<Path> jars = new ArrayList<>();

  ShrunkRetrofitTest(@TempDir Path work) {
    shrinker = new Shrinker(work);
    jars.add(Disk.jar(work.resolve("app.jar"), Artifact.target("test-classes"), "com/example"));
    Stream.of(Artifact.RUNTIME, Artifact.JSONAPI, Artifact.RETROFIT)
        .forEach(artifact -> jars.add(artifact.jar()));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches(LIBRARIES))
        .forEach(jars::add);
  }

  private static Run call(List<Path> classPath, String... methods) throws IOException {
    Stream<String> args = Stream.of("-cp", Disk.path(classPath), APP);
    return Run.java(Jdk.CURRENT, Stream.concat(args, Stream.of(methods)).toArray());
  }

  private void assertSameAsUnshrunk(Path shrunk, String... methods) throws IOException {
    String expected = call(jars, methods).success();
    assertThat(expected.lines()).filteredOn("equal: true"::equals).hasSameSizeAs(methods);
    assertThat(call(List.of(shrunk), methods).success()).isEqualTo(expected);
  }

  @Test
  void withTheDocumentedRulesEveryBodyConvertsAndTheClassesAreStillRenamed() throws IOException {
    String rules = Snippets.of("docs/retrofit.md").section("R8").blocks("text").get(0);
    Path shrunk = shrinker.toClasses(APP, NO_ANDROID + rules, jars);

    assertSameAsUnshrunk(shrunk, "model", "list", "page", "document", "documents");
    assertThat(Disk.classes(shrunk).keySet())
        .noneMatch(name -> name.matches(".*/(Document|Page|Person|Article)(Json)?\\.class"));
  }

  @Test
  void withoutThemOnlyTheGenericBodiesFailAndSayWhy() throws IOException {
    Path shrunk = shrinker.toClasses(APP, NO_ANDROID, jars);

    assertSameAsUnshrunk(shrunk, "model", "list");
    for (String method : List.of("page", "document", "documents")) {
      assertThat(call(List.of(shrunk), method).failure())
          .as(method)
          .contains("without its type arguments", "-keep,allowobfuscation,allowshrinking");
    }
  }
}
