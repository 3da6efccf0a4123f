package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.input.model.LedgerJson;
import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * What a codec has learned changes no value, error or limit. Each document's expected outcome is
 * that of a codec which has read nothing else, because its classes were loaded for that document.
 */
class LearningTest {
  private static final JsonValue LEDGER =
      JsonValue.CODEC.read(
          """
          {"id":7,"title":"May","aNameThatIsLongerThanThreeWords":"x","owner":{"value":"Ada","n":1},
           "from":1,"to":31,"etag":"abc","an_unknown_name_of_thirty_bytes":[1,{"id":2}],
           "seal":{"by":"bank","at":"noon"},
           "entries":[
            {"type":"credit","amount":5,"fee":0,"payer":"Bo","memo":null,"cleared":true,"ref":"r1"},
            {"type":"note","text":"hello","lang":"en","a_long_unknown_name":null},
            {"type":"credit","amount":6,"fee":1,"payer":"Cy","cleared":false,"skipped_name":{}}]}
          """);

  private static final List<String> ODD_NAMES =
      List.of(
          "",
          "i",
          "id",
          "\\u0069d",
          "idx",
          "caption",
          "type",
          "by",
          "etag",
          "et\\u0061g",
          "ref",
          "text",
          "\u00e9",
          "aNameThatIsLongerThanThreeWordz",
          "x".repeat(63),
          "x".repeat(64));

  private static final List<Case> CASES = new ArrayList<>();

  /** A document, how it is read, and what must come of it. */
  private record Case(String json, JsonOptions options, int pieces, Outcome expected) {
    void check(JsonCodec<?> codec) {
      assertThat(outcome(codec, json, options, pieces)).as(json).isEqualTo(expected);
    }
  }

  /** Loads the models and their codecs anew, on the same runtime. */
  private static final class FreshModels extends ClassLoader {
    private static final Map<String, byte[]> FILES = new ConcurrentHashMap<>();

    FreshModels() {
      super(LearningTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(LedgerJson.class.getPackageName())) {
        return super.loadClass(name, resolve);
      }
      synchronized (this) {
        Class<?> loaded = findLoadedClass(name);
        byte[] file = FILES.computeIfAbsent(name, this::file);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
      }
    }

    private byte[] file(String name) {
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        return in.readAllBytes();
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }
  }

  private static JsonCodec<?> freshCodec() throws ReflectiveOperationException {
    Class<?> type = new FreshModels().loadClass(LedgerJson.class.getName());
    return (JsonCodec<?>) type.getField("CODEC").get(null);
  }

  /** The values of two class loaders are never equal, so this has the JSON and the toString. */
  private static <T> Outcome outcome(
      JsonCodec<T> codec, String json, JsonOptions options, int pieces) {
    byte[] bytes = json.getBytes(UTF_8);
    return Outcome.of(
        () -> {
          JsonCodec<T> reader = codec.with(options);
          T value = pieces == 0 ? reader.read(bytes) : reader.read(Streams.inPieces(bytes, pieces));
          return codec.toJson(value) + value;
        });
  }

  @BeforeAll
  static void readEachDocumentWithAFreshCodec() throws Exception {
    // After a stream, no read goes a byte at a time, which would learn nothing.
    JsonValue.CODEC.read(Streams.of("0"));
    Random random = new Random(15);
    for (int i = 0; i < 600; i++) {
      String json = spell(LEDGER, new Random(i % 3 == 0 ? 1 : i), i % 4, i % 2 == 0 ? 0 : 12);
      if (i % 5 == 0) {
        int at = random.nextInt(json.length());
        json =
            json.substring(0, at)
                + pick(random, List.of("", "\"", ":", ",", " ", "}"))
                + (i % 25 == 0 ? "" : json.substring(at + 1));
      }
      JsonOptions options =
          switch (random.nextInt(8)) {
            case 0, 1 -> JsonOptions.DEFAULT.withMaxStringLength(5 + random.nextInt(32));
            case 2 -> JsonOptions.DEFAULT.withMaxValueBytes(100 + random.nextInt(500));
            case 3 -> JsonOptions.DEFAULT.withLastMemberWins(true);
            default -> JsonOptions.DEFAULT;
          };
      int pieces = random.nextInt(3) == 0 ? 1 + random.nextInt(80) : 0;
      CASES.add(new Case(json, options, pieces, outcome(freshCodec(), json, options, pieces)));
    }
  }

  /**
   * Writes a tree with its members in any order.
   *
   * @param style which white space to use
   * @param oddOneIn how seldom an object gains an odd member, or 0 for never
   */
  private static String spell(JsonValue value, Random random, int style, int oddOneIn) {
    if (value.kind() == JsonValue.Kind.ARRAY) {
      return value.asArray().stream()
          .map(element -> spell(element, random, style, oddOneIn))
          .collect(Collectors.joining(",", "[", "]"));
    } else if (value.kind() != JsonValue.Kind.OBJECT) {
      return value.toString();
    }
    String form = List.of("\"%s\":%s", "\n  \"%s\": %s", "\"%s\": %s", " \"%s\" : %s ").get(style);
    List<String> members = new ArrayList<>();
    value
        .asObject()
        .forEach(
            (name, member) -> {
              members.add(String.format(form, name, spell(member, random, style, oddOneIn)));
              if (oddOneIn > 0 && random.nextInt(oddOneIn) == 0) {
                members.add(String.format(form, pick(random, ODD_NAMES), "\"May\""));
              }
            });
    Collections.shuffle(members, random);
    return "{" + String.join(",", members) + "}";
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * Returns the ledger with more names in each object. Every other one starts with the same 24
   * bytes.
   */
  private static String crowded(String prefix, int count) {
    String names =
        IntStream.range(0, count)
            .mapToObj(i -> "\"" + "_".repeat(i % 2 * 24) + prefix + "_" + i + "\":0,")
            .collect(Collectors.joining());
    return LEDGER.toString().replace("{\"", "{" + names + "\"");
  }

  @Test
  void theDocumentsReachValuesAndEachKindOfError() {
    assertThat(CASES).filteredOn(each -> each.expected().accepted()).hasSizeGreaterThan(150);
    for (String reason :
        List.of(
            "is unknown", "is repeated", "MaxStringLength", "MaxValueBytes", "Missing", "':'")) {
      assertThat(CASES)
          .anyMatch(each -> String.valueOf(each.expected().refusal()).contains(reason));
    }
  }

  @Test
  void aCodecThatHasLearnedADocumentReadsItTheSame() throws Exception {
    for (Case each : CASES) {
      JsonCodec<?> codec = freshCodec();
      // With no limit, so that it also learns the names that the limit refuses.
      outcome(codec, each.json(), JsonOptions.UNLIMITED, 0);
      each.check(codec);
    }
  }

  @Test
  void aCodecThatHasLearnedOtherDocumentsReadsTheSame() throws Exception {
    JsonCodec<?> codec = freshCodec();
    CASES.forEach(each -> each.check(codec));
  }

  @Test
  void threadsReadTheSameWhileOthersTrainTheCodecWithJunk() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (int round = 0; round < 5; round++) {
        JsonCodec<?> codec = freshCodec();
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (int thread = 0; thread < 8; thread++) {
          Random random = new Random(8L * round + thread);
          tasks.add(() -> readAmongJunk(codec, random));
        }
        for (Future<Boolean> result : pool.invokeAll(tasks)) {
          assertThat(result.get()).isTrue();
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  private static boolean readAmongJunk(JsonCodec<?> codec, Random random) {
    for (int i = 0; i < 300; i++) {
      if (i % 20 == 0) {
        outcome(codec, crowded("junk" + random.nextInt(9), 10), JsonOptions.DEFAULT, 0);
      }
      CASES.get(random.nextInt(CASES.size())).check(codec);
    }
    return true;
  }

  @Test
  void aCodecWhoseTablesAreFullReadsTheSame() throws Exception {
    JsonCodec<?> codec = freshCodec();
    // A seal refuses its first unknown name, so it takes many documents to fill that table.
    for (int i = 0; i < 300; i++) {
      outcome(codec, crowded("junk" + i, 3), JsonOptions.DEFAULT, 0);
    }
    CASES.forEach(each -> each.check(codec));
  }

  @Test
  void anErrorNeverSuggestsANameFromAnotherDocument() throws Exception {
    JsonCodec<?> codec = freshCodec();
    String ledger = LEDGER.toString();
    outcome(codec, ledger.replace("\"at\"", "\"customer42\""), JsonOptions.DEFAULT, 0);

    Outcome outcome =
        outcome(codec, ledger.replace("\"at\"", "\"customer43\""), JsonOptions.DEFAULT, 0);
    assertThat(outcome.refusal()).contains("\"customer43\" is unknown").doesNotContain("42");
  }
}
