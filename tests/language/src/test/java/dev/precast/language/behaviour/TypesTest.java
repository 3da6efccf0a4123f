package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.json;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The types that need no annotation, as values and as the keys of maps. */
class TypesTest {
  @JsonModel
  record Box<T>(T v) {}

  @JsonModel
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  @JsonModel
  interface Others {
    @Nullable Byte tiny();

    @Nullable Character letter();

    @Nullable BigInteger big();

    @Nullable BigDecimal exact();

    byte @Nullable [] bytes();

    @Nullable UUID id();

    @Nullable URI uri();

    @Nullable Instant instant();

    @Nullable LocalDate date();

    @Nullable OffsetDateTime moment();

    @Nullable Duration duration();

    @Nullable ZoneId zone();

    @Nullable JsonValue any();

    @EpochMillis
    List<Instant> millis();

    Set<String> set();

    long @Nullable [] @Nullable [] jagged();
  }

  enum Size {
    SMALL,
    @JsonMember(value = "x-large", aliases = "XL")
    LARGE
  }

  enum Open {
    KNOWN,
    @JsonFallback
    UNKNOWN
  }

  @JsonModel
  record Enums(@Nullable Size size, List<Open> open) {}

  @JsonModel
  interface Keyed {
    Map<Integer, String> ints();

    Map<Size, String> sizes();

    Map<UUID, String> ids();

    Map<String, Map<Long, List<Set<Size>>>> deep();
  }

  private static final JsonCodec<Primitives> PRIMITIVES = TypesTest_PrimitivesJson.CODEC;
  private static final JsonCodec<Others> OTHERS = TypesTest_OthersJson.CODEC;
  private static final JsonCodec<Enums> ENUMS = TypesTest_EnumsJson.CODEC;
  private static final JsonCodec<Keyed> KEYED = TypesTest_KeyedJson.CODEC;
  private static final String UUID_TEXT = "123e4567-e89b-12d3-a456-426614174000";

  private static void assertOther(String member, String given, String written) {
    String head = "{'" + member + "':";
    assertRewritten(OTHERS, head + given + "}", head + written + "}");
  }

  @Test
  void primitivesKeepTheirWholeRange() {
    String text =
        "{'z':true,'b':-128,'s':32767,'c':'é','i':-2147483648,'l':9223372036854775807,'f':0.1,'d':0.1}";
    assertThat(read(PRIMITIVES, text))
        .isEqualTo(
            new Primitives(
                true,
                Byte.MIN_VALUE,
                Short.MAX_VALUE,
                'é',
                Integer.MIN_VALUE,
                Long.MAX_VALUE,
                0.1f,
                0.1));
    assertWrittenBack(PRIMITIVES, text);
  }

  @Test
  void aValueThatDoesNotFitIsRefused() {
    Map.of(
            "b",
            "128",
            "s",
            "-32769",
            "i",
            "2147483648",
            "l",
            "1.5",
            "c",
            "'ab'",
            "z",
            "1",
            "f",
            "1e39",
            "d",
            "true")
        .forEach(
            (name, value) ->
                assertRefused(
                    PRIMITIVES, "{'" + name + "':" + value + "}", "/" + name, "Expected "));
  }

  @Test
  void otherSpellingsWithOneMeaningAreWrittenInTheUsualOne() {
    assertOther("tiny", "'12'", "12");
    assertOther("tiny", "3.0", "3");
    assertOther("big", "3e2", "300");
    assertOther("id", "'" + UUID_TEXT.toUpperCase(Locale.ROOT) + "'", "'" + UUID_TEXT + "'");
    assertOther("instant", "'2020-01-01T01:00+01:00'", "'2020-01-01T00:00:00Z'");
    assertOther("moment", "'2020-01-01T01:00+01:00'", "'2020-01-01T01:00:00+01:00'");
    assertOther("set", "['b','a','b']", "['b','a']");
    assertRewritten(KEYED, "{'ints':[]}", "{'ints':{}}");
  }

  @Test
  void theJdksValueTypesAreWrittenBack() {
    String text =
        "{'letter':'x','big':123456789012345678901234567890,'exact':1.10,'bytes':'AQID','uri':'a:b#c',"
            + "'date':'2024-02-29','duration':'PT1H30M','zone':'Asia/Tokyo','any':[{'k':null}],"
            + "'millis':[-1,1500],'jagged':[[1,2,3],null,[]]}";
    Others others = OTHERS.read(json(text));
    assertWritten(OTHERS, others, text);
    assertThat(others.exact()).isEqualTo(new BigDecimal("1.10"));
    assertThat(others.bytes()).containsExactly(1, 2, 3);
    assertThat(others.date()).isEqualTo(LocalDate.of(2024, 2, 29));
    assertThat(others.millis())
        .containsExactly(Instant.ofEpochMilli(-1), Instant.ofEpochMilli(1500));
  }

  @Test
  void anInstantBeyondALongOfMillisecondsIsRefusedInWriting() {
    Others others = TypesTest_OthersJson.builder().millis(List.of(Instant.MAX)).build();

    assertThatThrownBy(() -> OTHERS.toJson(others))
        .hasMessageContaining("milliseconds fit a long but found +1000000000-12-31")
        .hasMessageContaining("/millis/0");
  }

  @Test
  void textThatDoesNotParseSaysWhatWasExpected() {
    assertRefused(OTHERS, "{'id':'1-2-3-4-5'}", "/id", "Expected a UUID but found '1-2-3-4-5'");
    assertRefused(OTHERS, "{'uri':'a b'}", "/uri", "Expected a URI");
    assertRefused(OTHERS, "{'date':'2023-02-29'}", "/date", "Expected a date such as");
    assertRefused(OTHERS, "{'instant':'2020-01-01T00:00:00'}", "/instant", "Expected an instant");
    assertRefused(OTHERS, "{'instant':5}", "/instant", "Expected a string");
    assertRefused(OTHERS, "{'zone':'Mars/Olympus'}", "/zone", "Expected a time zone");
    assertRefused(OTHERS, "{'bytes':'*'}", "/bytes", "Base64");
  }

  @Test
  void anEnumReadsItsNamesAndAliasesInAnyCase() {
    for (String name : List.of("x-large", "X-Large", "XL", "xl")) {
      assertRewritten(ENUMS, "{'size':'" + name + "'}", "{'size':'x-large','open':[]}");
    }
    assertRefused(
        ENUMS,
        "{'size':'LARGE'}",
        "/size",
        "Expected one of [SMALL, x-large, XL] but found 'LARGE'");
  }

  @Test
  void aFallbackConstantTakesUnknownStringsOnly() {
    assertRewritten(ENUMS, "{'open':['known','new']}", "{'open':['KNOWN','UNKNOWN']}");
    assertRefused(ENUMS, "{'open':[1]}", "/open/0", "Expected a string");
  }

  @Test
  void mapKeysAreTyped() {
    String text =
        "{'ints':{'-1':'a'},'sizes':{'x-large':'b'},'ids':{'"
            + UUID_TEXT
            + "':'c'},'deep':{'':{'5':[['SMALL']]}}}";
    Keyed keyed = read(KEYED, text);
    assertThat(keyed.ints()).isEqualTo(Map.of(-1, "a"));
    assertThat(keyed.sizes()).isEqualTo(Map.of(Size.LARGE, "b"));
    assertThat(keyed.ids()).isEqualTo(Map.of(UUID.fromString(UUID_TEXT), "c"));
    assertWritten(KEYED, keyed, text);
  }

  @Test
  void aBadKeyOrOneThatComesTwiceIsRefusedAtItsEntry() {
    assertRefused(KEYED, "{'ints':{'1':'a','2147483648':'b'}}", "/ints/2147483648", "Expected ");
    assertRefused(KEYED, "{'ids':{'a/b':'a'}}", "/ids/a~1b", "Expected a UUID");
    assertRefused(KEYED, "{'sizes':{'XL':'a','x-large':'b'}}", "/sizes/x-large", "is repeated");
    assertRefused(KEYED, "{'deep':{'k':{'5':[[],['HUGE']]}}}", "/deep/k/5/1/0", "Expected one of");
  }

  @Test
  void aRequiredTreeTakesNullAsAValue() {
    assertThat(read(TypesTest_BoxJson.codec(JsonValue.CODEC), "{'v':null}").v())
        .isEqualTo(JsonValue.NULL);
  }
}
