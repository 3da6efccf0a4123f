package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.input.model.ArticleJson;
import dev.precast.input.model.FilterJson;
import dev.precast.input.model.FormsJson;
import dev.precast.input.model.NestJson;
import dev.precast.input.model.NodeJson;
import dev.precast.input.model.PacketJson;
import dev.precast.input.model.PaymentJson;
import dev.precast.input.model.SampleJson;
import dev.precast.input.model.ShapeJson;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Rules;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Documents that tempt a reader into more work than their length, at any size. */
public enum Workload implements IntFunction<Runnable> {
  ORDINARY,
  COLLIDING_NAMES,
  COLLIDING_EXTRAS,
  COLLIDING_IDS,
  COLLIDING_IDS_INCLUDED_AND_VALIDATED,
  COLLIDING_PERSONS_INDEXED_AND_VALIDATED,
  VIOLATIONS_IN_A_LONE_COVERAGE,
  VIOLATIONS_THAT_NAME_A_LONG_POINTER,
  VIOLATIONS_THAT_NAME_A_LONG_TYPE,
  REPEATED_MEMBERS,
  HUGE_EXPONENTS,
  DISCRIMINATOR_LAST,
  DISCRIMINATOR_LAST_IN_LISTS,
  DISCRIMINATOR_LAST_UNDER_LAST_WINS,
  NESTED_FLATTENING,
  UNION_DECIDED_LAST,
  UNION_DECIDED_LAST_BY_A_CONSTANT,
  UNION_DECIDED_LAST_IN_LISTS,
  UNION_DECIDED_LAST_UNDER_LAST_WINS,
  UNION_WITH_A_FAULT_AT_THE_BOTTOM,
  WRAPPERS_THAT_HAVE_A_FALLBACK,
  WRAPPERS_IN_LISTS,
  NESTED_FALLBACKS_OF_WRAPPERS,
  LITERAL_TAG_LAST,
  TAG_ABSENT,
  FLATTENED_PARENT_WITH_ITS_TAG_LAST,
  FLATTENED_WRAPPERS,
  NESTED_EMPTY_AS_NULL,
  NESTED_SETS,
  MISSING_MEMBER,
  /** Truly quadratic, to show that the meter can tell. */
  CONTROL;

  private static final String SAMPLE = "{\"put-code\":1,\"display-name\":\"\",%s}";
  private static final String TEXT = "{\"text\":\"%s\"}";

  /** Returns so many strings with one hash code, each followed by a suffix, between commas. */
  static String colliding(int count, String suffix) {
    return join(count, i -> '"' + collidingText(i) + '"' + suffix);
  }

  private static String collidingText(int index) {
    return Integer.toBinaryString(1 << 20 | index).replace("0", "Aa").replace("1", "BB");
  }

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(","));
  }

  /** Nests so deep, around a text that grows with the depth. */
  private static String nest(int depth, String open, String core, String close) {
    return open.repeat(depth) + core.formatted("x".repeat(depth * 500)) + close.repeat(depth);
  }

  private static String shapes(int depth, String open, String close) {
    return nest(depth, open, "{\"label\":\"%s\",\"type\":\"dot\"}", close);
  }

  private static String frames(int depth) {
    return shapes(depth, "{\"inner\":", ",\"type\":\"frame\"}");
  }

  private static String nodes(int depth, String close) {
    return nest(depth, "{\"inner\":", "\"%s\"", close);
  }

  private static String packets(int depth, String close) {
    return nest(depth, "{\"inner\":", "{\"text\":\"%s\",\"op\":\"10\"}", close);
  }

  private static String collidingArticles(int count) {
    String resource =
        """
        {"id":"%s","attributes":{"title":""},"relationships":{"sequel":{"data":
        {"type":"articles","id":"%s"}}},"type":"articles"}""";
    String all = join(count, i -> resource.formatted(collidingText(i), collidingText(i + 1)));
    return "{\"data\":[" + all + "]}";
  }

  /** Every person is there twice, and is the parent of the next. */
  private static String collidingPersons(int count) {
    String relationship =
        """
        {"type":"http://gedcomx.org/ParentChild",
        "person1":{"resource":"#%s"},"person2":{"resource":"#%s"}}""";
    return "{\"persons\":[%s],\"relationships\":[%s]}"
        .formatted(
            join(2 * count, i -> "{\"id\":\"" + collidingText(i / 2) + "\"}"),
            join(count, i -> relationship.formatted(collidingText(i), collidingText(i + 1))));
  }

  /** Validates GEDCOM X in which '#' stands for so many faults, and '*' for a text to match. */
  private static Runnable validation(String template, int count, String fault) {
    String json =
        template.replace("*", "x".repeat(10 * count)).replace("#", join(count, i -> fault));
    Gedcomx document = GedcomxJson.CODEC.read(json.replace('\'', '"'));
    return () -> GedcomxValidator.validate(document);
  }

  private static <T> Runnable roundTrip(JsonCodec<T> codec, String text) {
    byte[] json = text.getBytes(UTF_8);
    return () -> {
      T value = codec.read(json);
      Object streamed = Outcome.of(() -> codec.read(Streams.inPieces(json, 100))).value();
      if (!value.equals(streamed) || value.hashCode() != streamed.hashCode()) {
        throw new AssertionError("A stream gave another value");
      }
      codec.toBytes(value);
    };
  }

  /** Returns the work for a document of {@code scale} times the basic size. */
  @Override
  public Runnable apply(int scale) {
    int count = 1_000 * scale;
    int depth = 45 * scale;
    return switch (this) {
      case ORDINARY ->
          roundTrip(SampleJson.CODEC.list(), "[" + join(5 * scale, i -> Format.MODEL.text()) + "]");
      case COLLIDING_NAMES -> roundTrip(JsonValue.CODEC, "{" + colliding(count, ":0") + "}");
      case COLLIDING_EXTRAS -> roundTrip(GedcomxJson.CODEC, "{" + colliding(count, ":0") + "}");
      case COLLIDING_IDS -> roundTrip(ArticleJson.MANY, collidingArticles(count));
      case COLLIDING_IDS_INCLUDED_AND_VALIDATED -> {
        var document = ArticleJson.MANY.read(collidingArticles(count)).includeAll();
        yield () -> {
          JsonValue tree = ArticleJson.MANY.toValue(document);
          for (Rules rules : Rules.values()) {
            JsonApiValidator.validate(tree, DocumentKind.RESPONSE, rules);
          }
        };
      }
      case COLLIDING_PERSONS_INDEXED_AND_VALIDATED -> {
        Gedcomx tree = GedcomxJson.CODEC.read(collidingPersons(count));
        yield () -> {
          GedcomxIndex.of(tree).descendants(tree.persons().get(0));
          GedcomxValidator.validate(tree);
        };
      }
      case VIOLATIONS_IN_A_LONE_COVERAGE ->
          validation("{'sourceDescriptions':[{'coverage':{'x':[#]}}]}", count, "{'id':'a'}");
      case VIOLATIONS_THAT_NAME_A_LONG_POINTER ->
          validation("{'persons':[{'*':{'id':'a'}},#]}", count, "{'id':'a'}");
      case VIOLATIONS_THAT_NAME_A_LONG_TYPE ->
          validation(
              "{'documents':[{'id':'d','type':'*'}],'persons':[#]}",
              count,
              "{'analysis':{'resource':'#d'}}");
      case REPEATED_MEMBERS ->
          roundTrip(SampleJson.CODEC, SAMPLE.formatted(join(count, i -> "\"tags\":[\"a\"]")));
      case HUGE_EXPONENTS -> {
        // The exponent grows tenfold too.
        String number = "1e" + 100_000 * scale;
        String member = "\"exact\":%s,\"extra\":%s,\"count\":0e%d".formatted(number, number, count);
        yield roundTrip(SampleJson.CODEC, SAMPLE.formatted(join(10 * scale, i -> member)));
      }
      case DISCRIMINATOR_LAST -> roundTrip(ShapeJson.CODEC, frames(depth));
      case DISCRIMINATOR_LAST_IN_LISTS ->
          roundTrip(
              ShapeJson.CODEC,
              shapes(20 * scale, "{\"parts\":[{\"type\":\"dot\"},", "],\"type\":\"group\"}"));
      case DISCRIMINATOR_LAST_UNDER_LAST_WINS ->
          roundTrip(
              ShapeJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true)), frames(depth));
      case NESTED_FLATTENING -> roundTrip(NestJson.CODEC, nest(depth, "{\"flat\":", TEXT, "}"));
      case UNION_DECIDED_LAST -> roundTrip(NodeJson.CODEC, nodes(depth, ",\"right\":1}"));
      case UNION_DECIDED_LAST_BY_A_CONSTANT ->
          roundTrip(NodeJson.CODEC, nodes(depth, ",\"version\":1}"));
      case UNION_DECIDED_LAST_IN_LISTS ->
          roundTrip(
              NodeJson.CODEC,
              nest(20 * scale, "{\"inner\":[{\"left\":1},", "\"%s\"", "],\"right\":1}"));
      case UNION_DECIDED_LAST_UNDER_LAST_WINS ->
          roundTrip(
              NodeJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true)),
              nodes(depth, ",\"right\":1}"));
      case UNION_WITH_A_FAULT_AT_THE_BOTTOM -> {
        String json = nest(depth, "{\"inner\":", "[\"%s\",true]", ",\"right\":1}");
        yield () -> Objects.requireNonNull(Outcome.of(() -> NodeJson.CODEC.read(json)).refusal());
      }
      case WRAPPERS_THAT_HAVE_A_FALLBACK ->
          roundTrip(FilterJson.CODEC, nest(depth, "{\"not\":", TEXT, "}"));
      case WRAPPERS_IN_LISTS ->
          roundTrip(FilterJson.CODEC, nest(20 * scale, "{\"all\":[{},", TEXT, "]}"));
      case NESTED_FALLBACKS_OF_WRAPPERS ->
          roundTrip(FilterJson.CODEC, nest(depth, "{\"other\":", TEXT, "}"));
      case LITERAL_TAG_LAST -> roundTrip(PacketJson.CODEC, packets(depth, ",\"op\":10}"));
      case TAG_ABSENT -> roundTrip(PacketJson.CODEC, packets(depth, "}"));
      case FLATTENED_PARENT_WITH_ITS_TAG_LAST ->
          roundTrip(PaymentJson.CODEC, nest(depth, "{\"rest\":", TEXT, ",\"type\":\"split\"}"));
      case FLATTENED_WRAPPERS ->
          roundTrip(PaymentJson.CODEC, nest(20 * scale, "{\"later\":{\"then\":", TEXT, "}}"));
      case NESTED_EMPTY_AS_NULL -> roundTrip(FormsJson.CODEC, nest(depth, "{\"next\":", TEXT, "}"));
      case NESTED_SETS -> roundTrip(NestJson.CODEC, nest(20 * scale, "{\"set\":[{},", TEXT, "]}"));
      case MISSING_MEMBER -> {
        String json = "{" + join(count, i -> "\"é" + i + "\":0") + "}";
        yield () -> Outcome.of(() -> SampleJson.CODEC.read(json));
      }
      case CONTROL -> {
        JsonValue tree = JsonValue.CODEC.read(frames(depth));
        yield () -> {
          for (JsonValue inner = tree; inner != null; inner = inner.get("inner")) {
            ShapeJson.CODEC.fromValue(inner);
          }
        };
      }
    };
  }
}
