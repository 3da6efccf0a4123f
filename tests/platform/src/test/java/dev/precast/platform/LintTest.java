package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Users' code compiles against the jars with all of javac's lints, and without a warning. */
class LintTest {
  private static void compile(Path work, String pathOption, List<Path> jars, String... more)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-Xlint:all", "-Werror"));
    arguments.addAll(List.of(pathOption, Disk.path(jars), "-d", work.resolve("out").toString()));
    arguments.addAll(List.of(more));
    Disk.below(work).stream()
        .map(Path::toString)
        .filter(file -> file.endsWith(".java"))
        .forEach(arguments::add);
    Disk.tool("javac", arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @EnumSource(names = {"JSONAPI", "GEDCOMX", "ORCID"})
  void aFormatNeedsOnlyWhatItsPomBrings(Artifact format) throws IOException {
    List<Path> jars = new ArrayList<>(List.of(format.jar(), Artifact.RUNTIME.jar()));
    if (format != Artifact.JSONAPI) {
      jars.add(Artifact.ANNOTATIONS.jar());
    }
    String inPackage = format.module.replace('.', '/') + "/\\w+\\.class";
    String uses =
        Disk.classes(format.jar()).keySet().stream()
            .filter(name -> name.matches(inPackage))
            .map(name -> name.replace(".class", "").replace('/', '.'))
            .filter(LintTest::isPublic)
            .map(name -> name + ".class")
            .collect(Collectors.joining(", "));
    assertThat(uses).isNotEmpty();
    Path work = Disk.fresh("lints/" + format.id());
    Disk.write(work.resolve("app/A.java"), "package app; class A { Object[] a = {" + uses + "}; }");

    compile(work, "-cp", jars, "-proc:none");
    Disk.write(work.resolve("module-info.java"), "module app { requires " + format.module + "; }");
    compile(work, "-p", jars, "-proc:none");
  }

  private static boolean isPublic(String name) {
    try {
      return Modifier.isPublic(Class.forName(name).getModifiers());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void theDescriptorInTheDocsCanExportModelsAndResources() throws IOException, URISyntaxException {
    Path work = Disk.fresh("lints/exports");
    String descriptor =
        Snippets.of("docs/setup.md").section("The module path").blocks("java").get(0);
    Disk.write(
        work.resolve("module-info.java"),
        "/** An app. */ "
            + descriptor
                .replace("requires dev.precast.jsonapi", "requires transitive dev.precast.jsonapi")
                .replace("}", "exports app; }"));
    Disk.write(
        work.resolve("app/Post.java"),
        """
        package app;
        import dev.precast.annotation.*;
        import dev.precast.jsonapi.*;
        /** A post. */
        @JsonApiResource(value = "posts", naming = Naming.KEBAB_CASE)
        public interface Post extends Resource {
          /** {@return the title} */
          @org.jspecify.annotations.Nullable String title();
          /** {@return the replies} */
          ToMany<Post> replies();
        }
        """);
    List<Path> jars = new ArrayList<>();
    jars.add(Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    List.of(
            Artifact.RUNTIME,
            Artifact.ANNOTATIONS,
            Artifact.JSONAPI,
            Artifact.GEDCOMX,
            Artifact.ORCID)
        .forEach(artifact -> jars.add(artifact.jar()));
    String processor = Disk.path(List.of(Artifact.PROCESSOR.jar(), Artifact.ANNOTATIONS.jar()));

    compile(
        work,
        "-p",
        jars,
        "-processorpath",
        processor,
        "-Xdoclint:all/protected",
        "-Aprecast.strict");
    assertThat(work.resolve("out/app/PostJson.class")).exists();
  }
}
