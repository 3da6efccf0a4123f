package dev.precast.orcid;

import dev.precast.JsonValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites the JSON of an item of API 2.x as API 3.0 takes it. */
final class Version3 {
  private static final List<String> TERMS =
      Arrays.asList(
          "citation-type",
          "contributor-role",
          "contributor-sequence",
          "external-id-relationship",
          "review-type",
          "reviewer-role",
          "subject-type",
          "type",
          "visibility");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z_]+");
  private static final Pattern PLAIN_HTTP =
      Pattern.compile("^http(?=://(?:sandbox\\.)?orcid\\.org/)");

  private Version3() {}

  /** Rewrites a value, given the name of the member that holds it or its list. */
  static JsonValue rewrite(String name, JsonValue value) {
    switch (value.kind()) {
      case OBJECT:
        Map<String, JsonValue> members = new LinkedHashMap<>(value.asObject());
        if (name.equals("publication-date")) {
          members.remove("media-type");
        }
        members.replaceAll(Version3::rewrite);
        return JsonValue.object(members);
      case ARRAY:
        return JsonValue.array(Lists.present(value.asArray(), element -> rewrite(name, element)));
      case STRING:
        return JsonValue.of(respell(name, value.asString()));
      default:
        return value;
    }
  }

  private static String respell(String name, String text) {
    if (name.equals("uri")) {
      return PLAIN_HTTP.matcher(text).replaceFirst("https");
    }
    if (!TERMS.contains(name) || !CAPITALS.matcher(text).matches()) {
      return text;
    }
    return text.equals("DISSERTATION")
        ? WorkType.DISSERTATION_THESIS.value()
        : Term.meaningOf(text);
  }
}
