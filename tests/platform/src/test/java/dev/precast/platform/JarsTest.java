package dev.precast.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JarsTest {
  /** Tells R8 that the annotations, which only compilers need, may be missing. */
  private static final String RULES = "META-INF/proguard/precast.pro";

  @ParameterizedTest
  @EnumSource
  void isANamedModuleThatExportsItsPackages(Artifact artifact) {
    ModuleDescriptor module =
        ModuleFinder.of(artifact.jar()).findAll().iterator().next().descriptor();
    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.name()).isEqualTo(artifact.module);
    assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source))
        .containsExactlyInAnyOrderElementsOf(
            artifact == Artifact.PROCESSOR ? Set.of() : module.packages());
  }

  /** For the processor this is why its JavaPoet cannot clash with another's. */
  @ParameterizedTest
  @EnumSource
  void holdsOnlyItsOwnPackagesForItsJavaVersion(Artifact artifact) throws IOException {
    Map<String, byte[]> classes = Disk.classes(artifact.jar());
    classes.keySet().removeIf(name -> name.startsWith("META-INF/versions/"));
    classes.forEach(
        (name, bytes) -> {
          assertThat(name).startsWith(artifact.module.replace('.', '/') + '/');
          assertThat(bytes[7] - 44).as(name).isLessThanOrEqualTo(artifact.java);
          assertThat(new String(bytes, ISO_8859_1)).as(name).doesNotContain("com/palantir/");
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNTIME", "JSONAPI", "GEDCOMX", "ORCID", "RETROFIT"})
  void bringsNoKeepRuleMetadataOrService(Artifact artifact) throws IOException {
    assertThat(Disk.entries(artifact.jar()).keySet())
        .filteredOn(name -> !name.endsWith(".class") && !name.equals(RULES))
        .containsExactly("META-INF/MANIFEST.MF");
    byte[] rules = Disk.entries(artifact.jar()).getOrDefault(RULES, new byte[0]);
    assertThat(new String(rules, ISO_8859_1).lines())
        .allMatch(rule -> rule.startsWith("-dontwarn "));
  }

  @ParameterizedTest
  @EnumSource
  void hasItsSourcesBesideIt(Artifact artifact) throws IOException {
    List<String> sources =
        Disk.classes(artifact.jar()).keySet().stream()
            .filter(name -> !name.contains("$") && !name.contains("/javapoet/"))
            .map(name -> name.replace(".class", ".java"))
            .toList();
    assertThat(Disk.entries(artifact.built("-sources.jar")).keySet()).containsAll(sources);
  }

  @Test
  void theRuntimeIsWithin64Kilobytes() throws IOException {
    assertThat(Files.size(Artifact.RUNTIME.jar())).isLessThanOrEqualTo(65_536);
  }
}
