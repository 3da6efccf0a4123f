package dev.precast.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  @TempDir Path work;

  private void run(String tool, List<Path> jars, Object... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of("-cp", Artifact.target("tools/r8.jar"), "com.android.tools.r8." + tool));
    args.addAll(List.of("--release", "--lib", Jdk.CURRENT));
    if (tool.equals("R8")) {
      // In an Android build another step packages the resources.
      args.add("--no-data-resources");
    }
    args.addAll(List.of(options));
    args.addAll(jars);
    Run run = Run.java(Jdk.CURRENT, args.toArray());
    assertThat(run.success() + run.err()).doesNotContainIgnoringCase("warning");
  }

  private Path keep(String main, String more) throws IOException {
    return Disk.write(
        work.resolve("rules.pro"),
        more + "-keep class " + main + " { public static void main(java.lang.String[]); }");
  }

  private Path shrink(String main, List<Path> jars) throws IOException {
    Path shrunk = work.resolve("shrunk.jar");
    run(
        "R8",
        jars,
        "--classfile",
        "--pg-conf",
        keep(main, ""),
        "--pg-map-output",
        work.resolve("map"),
        "--output",
        shrunk);
    return shrunk;
  }

  private String dex() throws IOException {
    return Files.readString(work.resolve("classes.dex"), ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({
    Apps.BASIC + ", dev.precast.jsonapi, dev.precast.gedcomx dev.precast.orcid Models_UnusedJson",
    Apps.MODERN + ", dev.precast.gedcomx, dev.precast.jsonapi Models_OrderJson OrcidValidator"
  })
  void anAppWithOneKeepRulePrintsTheSameAndLosesWhatItDoesNotUse(
      String app, String used, String unused) throws IOException {
    Path shrunk = shrink(app, Apps.JARS);

    assertThat(Run.java(Jdk.CURRENT, "-cp", shrunk, app).success()).isEqualTo(Apps.output(app));
    assertThat(Disk.classes(shrunk).keySet())
        .filteredOn(name -> name.contains("Json"))
        .as("classes that were not renamed")
        .isEmpty();
    List<String> kept =
        Files.readAllLines(work.resolve("map")).stream()
            .filter(line -> line.startsWith("dev."))
            .toList();
    assertThat(kept).anyMatch(line -> line.startsWith(used));
    assertThat(kept).noneMatch(Pattern.compile(unused.replace(' ', '|')).asPredicate());
  }

  @Test
  void reflectionDoesNotSurvive() throws IOException {
    String main = "public static void main(String[] a) throws Exception { Class.forName(a[0]); }";
    List<Path> jars = List.of(Disk.probe(work, main), Artifact.RUNTIME.jar());
    Path shrunk = shrink("Probe", jars);

    Run.java(Jdk.CURRENT, "-cp", Disk.path(jars), "Probe", "dev.precast.JsonValue").success();
    assertThat(Run.java(Jdk.CURRENT, "-cp", shrunk, "Probe", "dev.precast.JsonValue").failure())
        .contains("ClassNotFoundException");
  }

  @Test
  void r8DexesAnAppForLevel21WithNoAnnotationsAtHand() throws IOException {
    run(
        "R8",
        Apps.JARS,
        "--min-api",
        21,
        "--pg-conf",
        keep(Apps.BASIC, ATTRIBUTES),
        "--output",
        work);

    assertThat(dex()).startsWith("dex\n035").contains("by_colour");
    assertThat(Stream.of("neverRead", "java/time/", "java/util/function/", "VarHandle"))
        .noneMatch(dex()::contains);
  }

  @Test
  void d8DexesEverythingForLevel21FromTheJava8Classes() throws IOException {
    run("D8", Apps.JARS, "--min-api", 21, "--output", work);

    assertThat(dex()).startsWith("dex\n035").contains("neverRead", "Ldev/precast/internal/Words;");
    assertThat(dex().contains("VarHandle")).isFalse();
  }

  @Test
  void d8RefusesWhatLevel21CannotRun() throws IOException {
    Path jar =
        Disk.probe(
            work, "void f(java.lang.invoke.MethodHandle h) throws Throwable { h.invokeExact(); }");

    assertThatThrownBy(() -> run("D8", List.of(jar), "--min-api", 21, "--output", work))
        .hasMessageContaining("--min-api 26");
  }
}
