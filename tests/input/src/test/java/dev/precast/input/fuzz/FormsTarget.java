package dev.precast.input.fuzz;

import static dev.precast.input.fuzz.Checks.same;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.input.model.Forms;
import dev.precast.input.model.FormsJson;
import dev.precast.testing.Outcome;
import dev.precast.testing.StrictJson;
import java.io.StringReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Any bytes for a generated codec with unions, tuples, times and secrets. */
public final class FormsTarget {
  private static final JsonCodec<Forms> LAST_WINS =
      FormsJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true));

  private static final String SECRET = "73519046";

  /** Starts of documents in which '#' is inside a redacted member, whatever follows. */
  private static final List<String> OPENINGS =
      List.of(
          "{'pin':#",
          "{'pin':'#",
          "{'pin':x#",
          "{'login':{'#",
          "{'login':{'password':'#",
          "{'login':{'password':'','key':'#",
          "{'login':{'password':'','status':'#",
          "{'login':{'password':'','until':'#",
          "{'login':{'password':'','codes':{'#':",
          "{'next':{'pin':#",
          "{'nodes':[{'pin':#",
          "{'filters':[{'guard':{'pin':#",
          "{'packets':[{'pin':#",
          "{'payments':[{'type':'card','pin':#");

  private FormsTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    if (Checks.read(FormsJson.CODEC, json).isEmpty()) {
      Checks.read(LAST_WINS, json);
    }
    asCharacters(json);
    // One char for each byte.
    String bytes = new String(json, ISO_8859_1);
    if (bytes.contains(SECRET)) {
      return;
    }
    String opening = OPENINGS.get(Math.floorMod(bytes.hashCode(), OPENINGS.size()));
    staysHidden((opening.replace('\'', '"').replace("#", SECRET) + bytes).getBytes(ISO_8859_1));
    Checks.tree(json).ifPresent(tree -> staysHidden(JsonValue.CODEC.toBytes(marked(tree))));
  }

  private static void asCharacters(byte[] json) {
    String text = new String(json, UTF_8);
    if (!StrictJson.marksAnEncoding(json) && Arrays.equals(json, text.getBytes(UTF_8))) {
      Outcome whole = Outcome.of(() -> FormsJson.CODEC.read(json));
      same(whole, Outcome.of(() -> FormsJson.CODEC.read(text)), "a string");
      same(whole, Outcome.of(() -> FormsJson.CODEC.read(new StringReader(text))), "a reader");
    }
  }

  /** Puts the secret into the redacted members of a document and of those that are next. */
  private static JsonValue marked(JsonValue tree) {
    if (tree.kind() != JsonValue.Kind.OBJECT) {
      return tree;
    }
    Map<String, JsonValue> members = new LinkedHashMap<>(tree.asObject());
    members.computeIfPresent("pin", (name, value) -> withSecret(value));
    members.computeIfPresent("login", (name, value) -> withSecret(value));
    members.computeIfPresent("next", (name, value) -> marked(value));
    return JsonValue.object(members);
  }

  private static JsonValue withSecret(JsonValue value) {
    return switch (value.kind()) {
      case STRING -> JsonValue.of(SECRET + value.asString());
      case NUMBER -> JsonValue.of(Long.parseLong(SECRET));
      case ARRAY -> JsonValue.array(value.asArray().stream().map(FormsTarget::withSecret).toList());
      case OBJECT -> {
        Map<String, JsonValue> members = new LinkedHashMap<>(value.asObject());
        members.replaceAll((name, member) -> withSecret(member));
        yield JsonValue.object(members);
      }
      default -> value;
    };
  }

  private static void staysHidden(byte[] json) {
    StringBuilder shown = new StringBuilder();
    try {
      shown.append(FormsJson.CODEC.read(json));
    } catch (JsonException e) {
      shown.append(e.pointer());
      for (Throwable thrown = e; thrown != null; thrown = thrown.getCause()) {
        shown.append(thrown);
      }
    }
    if (shown.toString().contains(SECRET)) {
      throw new AssertionError("The secret of " + new String(json, UTF_8) + " is in " + shown);
    }
  }
}
