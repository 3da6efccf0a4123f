import java.util.List;

/** The Java declarations of a type: an interface for Precast, and a bean for the peers. */
final class JavaSources {
  private JavaSources() {}

  static String model(String name, List<Member> members) {
    StringBuilder source = new StringBuilder("@dev.precast.annotation.JsonModel\n");
    source.append("public interface ").append(name).append(" {\n");
    for (Member member : members) {
      String nullable = member.nullable() ? "@org.jspecify.annotations.Nullable " : "";
      String type = member.type().replaceAll("\\bObject\\b", "dev.precast.JsonValue");
      source.append(
          "  @dev.precast.annotation.JsonMember(\"%s\")\n  %s%s %s();\n"
              .formatted(member.json(), nullable, type, member.name()));
    }
    return source.append("}\n").toString();
  }

  /** Blackbird speeds up only getters and setters, so these are beans. */
  static String bean(String name, List<Member> members) {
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

  static String capital(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
