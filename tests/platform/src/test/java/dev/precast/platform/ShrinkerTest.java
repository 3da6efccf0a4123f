package dev.precast.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** R8 in full mode, and D8. No dex file is run: R8's class files run on the JVM in its place. */
@Tag("slow")
class ShrinkerTest {
  /** Android's default rules keep these, which makes R8 look for the classes of annotations. */
  private static final String ATTRIBUTES =
      "-keepattributes *Annotation*,Signature,InnerClasses,EnclosingMethod\n";

  private static final String NOT_IN_BASIC =
      "dev.precast.gedcomx dev.precast.orcid Models_UnusedJson";
  private static final String NOT_IN_MODERN = "dev.precast.jsonapi Models_OrderJson OrcidValidator";

  private final Path work;
  private final Shrinker shrinker;

  ShrinkerTest(@TempDir Path work) {
    this.work = work;
    this.shrinker = new Shrinker(work);
  }

  /** Returns those of some names, given with spaces between, that a surviving class had. */
  private List<String> survivors(String names) throws IOException {
    List<String> kept = shrinker.originalNames();
    return Stream.of(names.split(" "))
        .filter(name -> kept.stream().anyMatch(type -> type.contains(name)))
        .toList();
  }

  private static List<String> codecsNotRenamed(Path shrunk) throws IOException {
    return Disk.classes(shrunk).keySet().stream().filter(name -> name.contains("Json")).toList();
  }

  private String dex() throws IOException {
    return Files.readString(work.resolve("classes.dex"), ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({
    Apps.BASIC + ", dev.precast.jsonapi, " + NOT_IN_BASIC,
    Apps.MODERN + ", dev.precast.gedcomx, " + NOT_IN_MODERN
  })
  void anAppWithOneKeepRulePrintsTheSameAndLosesWhatItDoesNotUse(
      String app, String used, String unused) throws IOException {
    Path shrunk = shrinker.toClasses(app, "", Apps.JARS);

    assertThat(Run.java(Jdk.CURRENT, "-cp", shrunk, app).success()).isEqualTo(Apps.output(app));
    assertThat(codecsNotRenamed(shrunk)).isEmpty();
    assertThat(survivors(used + " " + unused)).containsExactly(used);
  }

  @Test
  void aModelThatARuleHoldsOnToIsSeenToSurviveWithItsName() throws IOException {
    String rules =
        """
        -keep class dev.precast.sample.Models_UnusedJson { *; }
        -keep class dev.precast.gedcomx.TextValueJson { *; }
        -keep class dev.precast.orcid.OrcidValidator { *; }
        """;
    Path shrunk = shrinker.toClasses(Apps.BASIC, rules, Apps.JARS);

    String all = NOT_IN_BASIC + " " + NOT_IN_MODERN;
    assertThat(survivors(all)).containsExactly(all.split(" "));
    assertThat(codecsNotRenamed(shrunk)).contains("dev/precast/sample/Models_UnusedJson.class");
  }

  @Test
  void reflectionDoesNotSurvive() throws IOException {
    String main = "public static void main(String[] a) throws Exception { Class.forName(a[0]); }";
    List<Path> jars = List.of(Disk.probe(work, main), Artifact.RUNTIME.jar());
    Path shrunk = shrinker.toClasses("Probe", "", jars);

    Run.java(Jdk.CURRENT, "-cp", Disk.path(jars), "Probe", "dev.precast.JsonValue").success();
    assertThat(Run.java(Jdk.CURRENT, "-cp", shrunk, "Probe", "dev.precast.JsonValue").failure())
        .contains("ClassNotFoundException");
  }

  @Test
  void r8DexesAnAppForLevel21WithNoAnnotationsAtHand() throws IOException {
    shrinker.run(
        "R8",
        Apps.JARS,
        "--min-api",
        21,
        "--pg-conf",
        shrinker.keep(Apps.BASIC, ATTRIBUTES),
        "--output",
        work);

    assertThat(dex()).startsWith("dex\n035").contains("by_colour");
    assertThat(Stream.of("neverRead", "java/time/", "java/util/function/", "VarHandle"))
        .noneMatch(dex()::contains);
  }

  /** What an app pays for Precast: all of its dex, with one model that it reads and writes. */
  @Test
  void anAppWithOneSmallModelIsWithin42KilobytesOfDex() throws IOException {
    String app = dev.precast.sample.small.App.class.getName();
    shrinker.run(
        "R8", Apps.JARS, "--min-api", 21, "--pg-conf", shrinker.keep(app, ""), "--output", work);

    assertThat(dex()).contains("nickname", "Missing the required member");
    assertThat(dex().length()).isLessThanOrEqualTo(42 * 1024);
  }

  @Test
  void d8DexesEverythingForLevel21FromTheJava8Classes() throws IOException {
    shrinker.run("D8", Apps.JARS, "--min-api", 21, "--output", work);

    assertThat(dex())
        .startsWith("dex\n035")
        .contains("neverRead", "java/time/", "Ldev/precast/impl/text/Words;");
    assertThat(dex().contains("VarHandle")).isFalse();
  }

  @Test
  void d8RefusesWhatLevel21CannotRun() throws IOException {
    Path jar =
        Disk.probe(
            work, "void f(java.lang.invoke.MethodHandle h) throws Throwable { h.invokeExact(); }");

    assertThatThrownBy(() -> shrinker.run("D8", List.of(jar), "--min-api", 21, "--output", work))
        .hasMessageContaining("--min-api 26");
  }
}
