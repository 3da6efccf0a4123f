package dev.precast.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** The POMs that are published: the modules', and the parent that they all need. */
class PomTest {
  private static final Path PARENT = Shared.projectRoot().resolve("pom.xml");

  /** What must hold of each, in XPath. */
  private static final Map<String, String> RULES =
      Map.of(
          "name",
          "starts-with(/project/name, 'Precast')",
          "description",
          "normalize-space(/project/description)",
          "coordinates",
          "(/project | /project/parent)[groupId = 'dev.precast' and version = '%s']"
              .formatted(Artifact.VERSION),
          "fixed versions",
          "not((//dependency/version | /project/properties/*)"
              + "[contains(., 'SNAPSHOT') or contains(., ',') or . = 'LATEST' or . = 'RELEASE'])",
          "self-contained",
          "not(//repositories | //pluginRepositories | //systemPath)");

  static Stream<Path> published() {
    // The processor is published with the POM that shading leaves, which has no JavaPoet.
    Stream<Path> modules =
        Stream.of(Artifact.values())
            .map(m -> m.file(m == Artifact.PROCESSOR ? "dependency-reduced-pom.xml" : "pom.xml"));
    return Stream.concat(Stream.of(PARENT), modules);
  }

  private static String evaluate(String path, String pom) {
    // Without its namespace, the elements need no prefix.
    String plain = pom.replaceFirst("<project [^>]*>", "<project>");
    try {
      return XPathFactory.newInstance()
          .newXPath()
          .evaluate(path, new InputSource(new StringReader(plain)));
    } catch (XPathExpressionException e) {
      throw new AssertionError(path, e);
    }
  }

  private static List<String> brokenRules(String pom) {
    return RULES.keySet().stream()
        .filter(rule -> evaluate("boolean(" + RULES.get(rule) + ")", pom).equals("false"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("published")
  void isCompleteAndNeedsNothingButReleases(Path pom) {
    assertThat(brokenRules(text(pom))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <name>.*</name>               | ''                                  | name
          <description>.*</description> | <description> </description>        | description
          <groupId>dev.precast          | <groupId>example                    | coordinates
          <retrofit.version>[^<]*       | <retrofit.version>[3,)              | fixed versions
          <scope>test</scope>           | <version>1-SNAPSHOT</version>       | fixed versions
          <dependencies>                | <repositories/><dependencies>       | self-contained
          """)
  void aFaultIsCaught(String pattern, String with, String rule) {
    String pom = text(Artifact.RETROFIT.file("pom.xml"));
    assertThat(brokenRules(pom.replaceFirst(pattern, with))).containsExactly(rule);
  }

  @Test
  void noTwoShareANameOrADescription() {
    for (String element : List.of("/project/name", "/project/description")) {
      assertThat(published().map(pom -> evaluate(element, text(pom)))).doesNotHaveDuplicates();
    }
  }

  @Test
  void everyOtherModuleSaysThatItIsNotPublished() {
    Stream<String> deployed =
        Pattern.compile("<module>(.*)</module>")
            .matcher(text(PARENT))
            .results()
            .map(module -> module.group(1))
            .filter(folder -> isDeployed(PARENT.resolveSibling(folder).resolve("pom.xml")));
    assertThat(deployed)
        .hasSameElementsAs(Stream.of(Artifact.values()).map(artifact -> artifact.folder).toList());
    assertThat(isDeployed(PARENT)).isTrue();
  }

  private static boolean isDeployed(Path pom) {
    return !evaluate("/project/properties/maven.deploy.skip", text(pom)).equals("true");
  }

  private static String text(Path pom) {
    return new String(Shared.bytes(pom), UTF_8);
  }
}
