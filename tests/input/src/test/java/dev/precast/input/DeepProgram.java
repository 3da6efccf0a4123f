package dev.precast.input;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.input.model.ChainJson;
import dev.precast.input.model.FilterJson;
import dev.precast.input.model.FormsJson;
import dev.precast.input.model.NestJson;
import dev.precast.input.model.NodeJson;
import dev.precast.input.model.PacketJson;
import dev.precast.input.model.PaymentJson;
import dev.precast.input.model.SampleJson;
import dev.precast.input.model.ShapeJson;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Rules;
import dev.precast.orcid.PersonJson;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/** Does all that can be done with values of the default depth, on the main thread's stack. */
final class DeepProgram {
  private static int kinds;

  /** How often a shallow document is read and written first, so that the JIT compiles its code. */
  private static int warmUpReads;

  private DeepProgram() {}

  public static void main(String[] args) throws IOException {
    warmUpReads = Integer.parseInt(args[0]);
    check(JsonValue.CODEC, depth -> "[".repeat(depth) + "]".repeat(depth));
    check(JsonValue.CODEC, depth -> objects("a", depth));
    for (String member : List.of("plain", "optional", "patch", "unknown")) {
      check(NestJson.CODEC, depth -> objects(member, depth));
    }
    for (String member : List.of("list", "set", "array")) {
      check(NestJson.CODEC, depth -> pairs("{\"" + member + "\":[", "]}", depth));
    }
    check(NestJson.CODEC, depth -> pairs("{\"map\":{\"k\":", "}}", depth));
    check(NestJson.CODEC, depth -> pairs("{\"box\":{\"content\":", "}}", depth));
    check(
        ShapeJson.CODEC,
        depth ->
            "{\"inner\":".repeat(depth - 1)
                + "{\"type\":\"dot\"}"
                + ",\"type\":\"frame\"}".repeat(depth - 1));
    for (String member : List.of("list", "flat", "custom")) {
      check(NestJson.CODEC, depth -> objects(member, depth));
    }
    check(
        SampleJson.CODEC,
        depth ->
            "{\"put-code\":1,\"title\":\"\",\"next\":".repeat(depth) + "null" + "}".repeat(depth));
    checkChoicesAndTuples();
    GedcomxValidator.validate(check(GedcomxJson.CODEC, depth -> objects("links", depth)));
    check(PersonJson.CODEC, depth -> "{\"path\":\"\",\"x\":" + objects("a", depth - 1) + "}");
    IntFunction<String> links = depth -> "{\"links\":" + objects("describedby", depth - 1) + "}";
    check(JsonApi.UNTYPED, links);
    for (Rules rules : Rules.values()) {
      JsonApiValidator.validate(
          JsonValue.CODEC.read(links.apply(500)), DocumentKind.RESPONSE, rules);
    }
    System.out.println(kinds + " kinds of nesting");
  }

  private static void checkChoicesAndTuples() throws IOException {
    check(NodeJson.CODEC, depth -> nest("[", "0", "]", depth));
    check(NodeJson.CODEC, depth -> nest("{\"inner\":", "0", ",\"right\":1}", depth));
    check(FilterJson.CODEC, depth -> objects("not", depth));
    check(FilterJson.CODEC, depth -> objects("other", depth));
    check(FilterJson.CODEC, depth -> pairs("{\"all\":[", "]}", depth));
    check(FilterJson.CODEC, depth -> pairs("{\"guard\":{\"inner\":", "}}", depth));
    check(PacketJson.CODEC, depth -> nest("{\"inner\":", "{}", ",\"op\":10}", depth - 1));
    check(ChainJson.CODEC, depth -> nest("[1,", "null", "]", depth));
    check(PaymentJson.CODEC, depth -> pairs("{\"later\":{\"then\":", "}}", depth));
    check(FormsJson.CODEC, depth -> nest("{\"next\":", "{\"id\":1}", "}", depth - 1));
  }

  private static String nest(String open, String core, String close, int depth) {
    return open.repeat(depth) + core + close.repeat(depth);
  }

  private static String objects(String member, int depth) {
    return ("{\"" + member + "\":").repeat(depth - 1) + "{}" + "}".repeat(depth - 1);
  }

  /** For what takes two levels at a time: as deep as the depth allows, or one level less. */
  private static String pairs(String open, String close, int depth) {
    return open.repeat((depth - 1) / 2) + "{}" + close.repeat((depth - 1) / 2);
  }

  private static void assertAlike(Object value, Object same) {
    assertTrue(value.equals(same) && value.hashCode() == same.hashCode());
    assertTrue(value.toString().equals(same.toString()));
  }

  private static <T> T check(JsonCodec<T> codec, IntFunction<String> document) throws IOException {
    for (int i = 0; i < warmUpReads; i++) {
      T shallow = codec.read(document.apply(3));
      assertAlike(shallow, codec.read(codec.toBytes(shallow)));
    }
    String json = document.apply(500);
    T value = codec.read(json);
    // Several rounds, so that compiled frames, which can be larger, get their turn.
    for (int round = 0; round < 3; round++) {
      for (T same :
          List.of(
              codec.read(Streams.of(json)),
              codec.read(codec.toBytes(value)),
              codec.fromValue(codec.toValue(value)))) {
        assertAlike(value, same);
      }
    }
    String refusal = Outcome.of(() -> codec.read(document.apply(501))).refusal();
    assertTrue(refusal.contains("limit of 500; raise JsonOptions.withMaxDepth"), refusal);
    kinds++;
    return value;
  }
}
