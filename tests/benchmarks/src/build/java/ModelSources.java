import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the models of every library from one description of each workload, so that they cannot
 * drift apart. The build runs it with two folders: the descriptions, and where the sources go.
 *
 * <p>A description is a list of types, the root first: {@code Name { member:Type ... }}. A {@code
 * ?} after a type makes it nullable, and a {@code ~} before a member leaves it out of the half
 * model. Each workload gets the packages {@code plain} and {@code plainhalf} for the peers, and
 * {@code precast} and {@code precasthalf}, except for any that a line {@code handwritten <package>}
 * names.
 */
final class ModelSources {
  private static final Pattern TYPE = Pattern.compile("(\\w+) \\{([^}]*)}");
  private static final Pattern MEMBER = Pattern.compile("(~?)([\\w-]+):([\\w<>,\\[\\]]+)(\\??)");

  private record Member(String json, String type, boolean nullable, boolean skipped) {
    Member prefixing(String prefix, Set<String> models) {
      String renamed = type.replaceAll("\\b(" + String.join("|", models) + ")\\b", prefix + "$1");
      return new Member(json, renamed, nullable, skipped);
    }

    String name() {
      return Pattern.compile("[-_](.)")
          .matcher(json)
          .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
  }

  private ModelSources() {}

  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.toList()) {
        String workload = file.getFileName().toString().replace(".txt", "");
        writeWorkload(workload, Files.readString(file), Path.of(args[1]));
      }
    }
  }

  private static void writeWorkload(String workload, String description, Path out)
      throws IOException {
    Map<String, List<Member>> types = parse(description);
    for (String flavour : List.of("plain", "plainhalf", "precast", "precasthalf")) {
      if (description.lines().anyMatch(("handwritten " + flavour)::equals)) {
        continue;
      }
      String pkg = "dev.precast.benchmarks.models." + workload + "." + flavour;
      Map<String, List<Member>> reached = new LinkedHashMap<>();
      reach(types.keySet().iterator().next(), types, flavour.endsWith("half"), reached);
      for (Map.Entry<String, List<Member>> type : reached.entrySet()) {
        // avaje-jsonb imports all its models into one file, so their simple names must differ.
        boolean plain = flavour.startsWith("plain");
        String prefix = plain ? capital(workload) + (flavour.endsWith("half") ? "Half" : "") : "";
        String name = prefix + type.getKey();
        List<Member> members =
            type.getValue().stream().map(m -> m.prefixing(prefix, types.keySet())).toList();
        String body = plain ? bean(name, members) : model(name, members);
        write(
            out.resolve(pkg.replace('.', '/')).resolve(name + ".java"),
            "package " + pkg + ";\n\nimport java.util.List;\nimport java.util.Map;\n\n" + body);
      }
    }
  }

  private static Map<String, List<Member>> parse(String description) {
    Map<String, List<Member>> types = new LinkedHashMap<>();
    for (Matcher type = TYPE.matcher(description); type.find(); ) {
      List<Member> members = new ArrayList<>();
      for (String word : type.group(2).trim().split("\\s+", -1)) {
        Matcher member = MEMBER.matcher(word);
        if (!member.matches()) {
          throw new IllegalArgumentException(type.group(1) + ": expected name:Type, found " + word);
        }
        boolean nullable = !member.group(4).isEmpty();
        members.add(new Member(member.group(2), member.group(3), nullable, word.startsWith("~")));
      }
      types.put(type.group(1), members);
    }
    return types;
  }

  private static void reach(
      String name, Map<String, List<Member>> types, boolean half, Map<String, List<Member>> found) {
    if (types.containsKey(name) && !found.containsKey(name)) {
      found.put(name, types.get(name).stream().filter(m -> !(half && m.skipped())).toList());
      for (Member member : found.get(name)) {
        for (String part : member.type().split("\\W+", -1)) {
          reach(part, types, half, found);
        }
      }
    }
  }

  private static String model(String name, List<Member> members) {
    StringBuilder source = new StringBuilder("@dev.precast.annotation.JsonModel\n");
    source.append("public interface ").append(name).append(" {\n");
    for (Member member : members) {
      String nullable = member.nullable() ? "@org.jspecify.annotations.Nullable " : "";
      source.append(
          "  @dev.precast.annotation.JsonMember(\"%s\")\n  %s%s %s();\n"
              .formatted(member.json(), nullable, member.type(), member.name()));
    }
    return source.append("}\n").toString();
  }

  /** Blackbird speeds up only getters and setters, so these are beans. */
  private static String bean(String name, List<Member> members) {
    StringBuilder source =
        new StringBuilder(
            """
            @com.alibaba.fastjson2.annotation.JSONType(alphabetic = false)
            @com.dslplatform.json.CompiledJson
            @io.avaje.jsonb.Json
            public final class %s {
            """
                .formatted(name));
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      String field = member.name();
      // Leaving out nulls would make dsl-json leave out 0 and false too.
      String policy = Character.isLowerCase(member.type().charAt(0)) ? "ALWAYS" : "NON_DEFAULT";
      source.append(
          """
            @com.alibaba.fastjson2.annotation.JSONField(name = "%1$s", ordinal = %2$d)
            @com.dslplatform.json.JsonAttribute(name = "%1$s", index = %2$d,
                includeToMinimal = com.dslplatform.json.JsonAttribute.IncludePolicy.%3$s)
            @com.fasterxml.jackson.annotation.JsonProperty(value = "%1$s", index = %2$d)
            @com.squareup.moshi.Json(name = "%1$s")
            @io.avaje.jsonb.Json.Property("%1$s")
            private %4$s %5$s;

            public %4$s get%6$s() { return %5$s; }

            public void set%6$s(%4$s value) { this.%5$s = value; }

          """
              .formatted(member.json(), i + 1, policy, member.type(), field, capital(field)));
    }
    return source.append("}\n").toString();
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** An untouched file spares Maven a compilation. */
  private static void write(Path file, String source) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
