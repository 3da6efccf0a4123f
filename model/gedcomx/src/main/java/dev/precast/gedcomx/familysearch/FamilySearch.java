package dev.precast.gedcomx.familysearch;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.atom.AtomFeedJson;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the responses of FamilySearch's API. The codecs take any JSON object, so to them an error
 * body is an empty document. These methods throw for it.
 */
public final class FamilySearch {
  /** The media type of a GEDCOM X JSON document with FamilySearch's extensions. */
  public static final String MEDIA_TYPE = "application/x-fs-v1+json";

  private static final String[] TREE_MEMBERS = {
    "persons", "relationships", "childAndParentsRelationships", "sourceDescriptions", "places"
  };

  private static final List<String> NO_DATA = Arrays.asList("errors", "warnings", "links");

  private FamilySearch() {}

  /**
   * Returns the document in a response, such as a person, a pedigree or a source.
   *
   * @throws FamilySearchApiException if the body has errors and no data
   * @throws JsonException if it is a feed, or no GEDCOM X
   */
  public static Gedcomx readTree(byte[] json) {
    return readTree(json, JsonOptions.DEFAULT);
  }

  /** Like {@link #readTree(byte[])}, with other limits or another rule for repeated members. */
  public static Gedcomx readTree(byte[] json, JsonOptions options) {
    Gedcomx tree = GedcomxJson.CODEC.with(options).read(json);
    if (isEmpty(tree)) {
      throwErrors(tree);
      if (hasElements(tree.extras().get("entries"))) {
        throw misplaced("entries", "The body is a feed, not a tree; read it with readFeed");
      }
    }
    return tree;
  }

  /**
   * Returns the feed in a response, such as search results, matches or a change history.
   *
   * @throws FamilySearchApiException if the body has errors and no data
   * @throws JsonException if it is a tree, or no feed
   */
  public static AtomFeed readFeed(byte[] json) {
    return readFeed(json, JsonOptions.DEFAULT);
  }

  /** Like {@link #readFeed(byte[])}, with other limits or another rule for repeated members. */
  public static AtomFeed readFeed(byte[] json, JsonOptions options) {
    AtomFeed feed = AtomFeedJson.CODEC.with(options).read(json);
    if (feed.entries().isEmpty()) {
      throwErrors(feed);
      for (String member : TREE_MEMBERS) {
        if (hasElements(feed.extras().get(member))) {
          throw misplaced(member, "The body is a tree, not a feed; read it with readTree");
        }
      }
    }
    return feed;
  }

  private static boolean isEmpty(Gedcomx tree) {
    return tree.persons().isEmpty()
        && tree.relationships().isEmpty()
        && tree.sourceDescriptions().isEmpty()
        && tree.agents().isEmpty()
        && tree.events().isEmpty()
        && tree.places().isEmpty()
        && tree.documents().isEmpty()
        && tree.groups().isEmpty();
  }

  /**
   * Throws if a body that has none of its declared data reports errors, and holds no other data.
   */
  private static void throwErrors(Node body) {
    Map<String, JsonValue> members = body.extras();
    for (Map.Entry<String, JsonValue> member : members.entrySet()) {
      String name = member.getKey();
      if (hasElements(member.getValue()) && !NO_DATA.contains(name)) {
        return;
      }
    }
    List<FamilySearchError> errors = errorsIn(members);
    if (!errors.isEmpty()) {
      throw new FamilySearchApiException(errors);
    }
  }

  private static List<FamilySearchError> errorsIn(Map<String, JsonValue> members) {
    // A token that is refused gets OAuth's form of an error.
    String label = text(members.get("error"));
    if (label != null) {
      String message = text(members.get("error_description"));
      return Collections.singletonList(
          FamilySearchErrorJson.builder().label(label).message(message).build());
    }
    JsonValue errors = members.getOrDefault("errors", JsonValue.NULL);
    if (hasElements(errors)) {
      errors =
          JsonValue.array(
              errors.asArray().stream()
                  .map(FamilySearch::withNumericCode)
                  .collect(Collectors.toList()));
    }
    return GedcomxJson.builder()
        .extras(Collections.singletonMap("errors", errors))
        .build()
        .errors();
  }

  /** A code that is a word must not hide the message. It becomes the label, or else an extra. */
  private static JsonValue withNumericCode(JsonValue error) {
    String code = text(error.get("code"));
    if (code == null || code.matches("[1-9][0-9]{0,8}")) {
      return error;
    }
    JsonValue rest = error.without("/code");
    return rest.with(error.get("label") == null ? "/label" : "/codeName", JsonValue.of(code));
  }

  private static @Nullable String text(@Nullable JsonValue value) {
    return value != null && value.kind() == JsonValue.Kind.STRING ? value.asString() : null;
  }

  private static boolean hasElements(@Nullable JsonValue value) {
    return value != null && value.kind() == JsonValue.Kind.ARRAY && !value.asArray().isEmpty();
  }

  private static JsonException misplaced(String member, String reason) {
    return new JsonException(reason, "/" + member, 0, 0, null);
  }
}
