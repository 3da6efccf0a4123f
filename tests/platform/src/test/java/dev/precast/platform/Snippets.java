package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fenced code of a Markdown page. */
record Snippets(String text) {
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public )?(?:interface|enum|(?:final )?class) (\\w+)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern PRINTED = Pattern.compile("println\\(.*\\);?\\s*// (.*)");

  /** The imports that a page may leave out. */
  private static final String IMPORTS =
      """
      import dev.precast.*;
      import dev.precast.annotation.*;
      import java.io.*;
      import java.nio.charset.StandardCharsets;
      import java.time.*;
      import java.util.*;
      import org.jspecify.annotations.Nullable;
      """;

  static Snippets of(String page) throws IOException {
    return new Snippets(Files.readString(Shared.projectRoot().resolve(page)));
  }

  /** Returns the part from a second-level heading to the next. */
  Snippets section(String heading) {
    int start = text.indexOf("\n## " + heading + "\n");
    assertThat(start).as("the heading %s", heading).isNotNegative();
    int end = text.indexOf("\n## ", start + 1);
    return new Snippets(text.substring(start, end < 0 ? text.length() : end));
  }

  List<String> blocks(String language) {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(text)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).as("blocks of %s", language).isNotEmpty();
    return blocks;
  }

  /** Returns the arguments of the first Maven command that has the given word among them. */
  List<String> mavenArguments(String word) {
    return blocks("sh").stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("mvn "))
        .map(line -> Stream.of(line.replaceFirst("#.*", "").split(" +")).skip(1).toList())
        .filter(arguments -> arguments.contains(word))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No Maven command has " + word));
  }

  /** Returns the content of an element of the first XML block. */
  String xml(String element) {
    String xml = blocks("xml").get(0);
    int start = xml.indexOf("<" + element + ">") + element.length() + 2;
    return xml.substring(start, xml.lastIndexOf("</" + element + ">"));
  }

  /** Writes each Java block that declares a type to its own file in the package app. */
  void writeTypes(Path sources) throws IOException {
    for (String block : blocks("java")) {
      Matcher type = TYPE.matcher(block);
      if (type.find()) {
        Disk.write(
            sources.resolve("app/" + type.group(1) + ".java"), "package app;\n" + IMPORTS + block);
      }
    }
  }

  /** Writes all other Java blocks, in order, as the main method of app.Main. */
  void writeMain(Path sources) throws IOException {
    String code =
        blocks("java").stream().filter(TYPE.asPredicate().negate()).collect(Collectors.joining());
    String imports =
        IMPORT
            .matcher(code)
            .results()
            .map(line -> line.group() + "\n")
            .collect(Collectors.joining());
    Disk.write(
        sources.resolve("app/Main.java"),
        "package app;\n%s%spublic final class Main { private Main() {} public static void main(String[] args) throws Exception {\n%s}}"
            .formatted(IMPORTS, imports, IMPORT.matcher(code).replaceAll("")));
  }

  /** Returns what the page says is printed: the comment that follows each call of println. */
  List<String> printed() {
    List<String> lines = PRINTED.matcher(text).results().map(line -> line.group(1)).toList();
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
