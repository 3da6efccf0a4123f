package dev.precast.orcid;

import dev.precast.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which endpoint a body is from, by its path or by a member that only its bodies have. */
final class Endpoints {
  private static final List<String> ERROR_MARKS =
      Arrays.asList(
          "response-code",
          "developer-message",
          "user-message",
          "error-code",
          "error",
          "error_description",
          "error-description");

  /** Members that give an activity's body, a search or a token away. */
  private static final List<String> MARKS =
      Arrays.asList(
          "access_token",
          "affiliation-group",
          "bulk",
          "expanded-result",
          "funding-summary",
          "group",
          "num-found",
          "peer-review-group",
          "put-code",
          "research-resource-summary",
          "work-summary",
          "works");

  private static final List<String> PERSON_MARKS =
      Arrays.asList("emails", "orcid-identifier", "other-names");

  /** Members of requests and of a person's sections. They are common words, and so prove less. */
  private static final List<String> HINTS =
      Arrays.asList(
          "address",
          "content",
          "country",
          "education-summary",
          "educations",
          "email",
          "employment-summary",
          "employments",
          "external-id-type",
          "external-identifier",
          "fundings",
          "keyword",
          "organization",
          "other-name",
          "peer-reviews",
          "proposal",
          "researcher-url",
          "result",
          "reviewer-role",
          "title",
          "url");

  private static final List<String> PERSON_MEMBERS =
      Arrays.asList(
          "name",
          "other-names",
          "biography",
          "researcher-urls",
          "emails",
          "addresses",
          "keywords",
          "external-identifiers");

  /** The step after the iD, as in {@code /0000-0002-1825-0097/work/7}. */
  private static final Pattern ENDPOINT =
      Pattern.compile(
          "/[^/]+/(person|activities|address|biography|email|personal-details|summary"
              + "|(?:distinction|education|employment|external-identifier|funding|invited-position"
              + "|keyword|membership|other-name|peer-review|qualification|research-resource"
              + "|researcher-url|service|work)s?)(?:/|$)");

  private Endpoints() {}

  /** Returns whether the members that a model does not declare are those of an error. */
  static boolean marksAnError(Map<String, JsonValue> extras) {
    return firstOf(ERROR_MARKS, extras) != null;
  }

  static void refuseMarks(Map<String, JsonValue> extras) {
    if (!extras.isEmpty()) {
      refuse(firstOf(ERROR_MARKS, extras), "This is an error of ORCID's API");
      refuse(firstOf(MARKS, extras), "This belongs to another of ORCID's endpoints");
      refuse(firstOf(PERSON_MARKS, extras), "This is a person or a record");
    }
  }

  private static void refuse(@Nullable String mark, String what) {
    if (mark != null) {
      throw new IllegalArgumentException(what + ", as its member \"" + mark + "\" shows");
    }
  }

  /**
   * Returns what shows that a body is not a person's, or null if nothing does. A path that names an
   * endpoint decides. Failing that, members do, unless the body has a path and a person's members,
   * in which case the others are its extras.
   */
  static @Nullable String whyNoPerson(Map<String, JsonValue> body) {
    JsonValue path = body.getOrDefault("path", JsonValue.NULL);
    Matcher endpoint =
        ENDPOINT.matcher(path.kind() == JsonValue.Kind.STRING ? path.asString() : "");
    if (endpoint.lookingAt()) {
      return endpoint.group(1).equals("person")
          ? null
          : "its path is that of /" + endpoint.group(1);
    }
    if (!path.isNull() && firstOf(PERSON_MEMBERS, body) != null) {
      return null;
    }
    String mark = firstOf(MARKS, body);
    if (mark == null && path.isNull()) {
      mark = firstOf(HINTS, body);
    }
    return mark == null ? null : "its member \"" + mark + "\" belongs to another endpoint";
  }

  /** Returns how the path of a person, an activity or a section shows it to be another, or null. */
  static @Nullable String whyMisread(Extensible value) {
    String path =
        value instanceof Person
            ? ((Person) value).path()
            : value instanceof ActivityItem
                ? ((ActivityItem) value).path()
                : value instanceof ActivitySection ? ((ActivitySection<?>) value).path() : null;
    Matcher endpoint = ENDPOINT.matcher(path == null ? "" : path);
    return !endpoint.lookingAt() || serves(endpoint.group(1), value)
        ? null
        : "its path is that of /" + endpoint.group(1);
  }

  private static boolean serves(String endpoint, Extensible value) {
    String item = endpoint.replaceFirst("s$", "");
    switch (item) {
      case "person":
        return value instanceof Person;
      case "work":
        return value instanceof WorkSummary || value instanceof Works;
      case "funding":
        return value instanceof FundingSummary || value instanceof Fundings;
      case "peer-review":
        return value instanceof PeerReviewItem || value instanceof PeerReviews;
      case "research-resource":
        return value instanceof ResearchResourceSummary
            || value instanceof ResearchResource
            || value instanceof ResearchResources;
      default:
        return (value instanceof Affiliation || value instanceof Affiliations)
            && Arrays.stream(AffiliationKind.values())
                .anyMatch(kind -> kind.endpoint().equals(item));
    }
  }

  private static @Nullable String firstOf(List<String> names, Map<String, JsonValue> members) {
    for (String name : names) {
      if (!members.getOrDefault(name, JsonValue.NULL).isNull()) {
        return name;
      }
    }
    return null;
  }
}
