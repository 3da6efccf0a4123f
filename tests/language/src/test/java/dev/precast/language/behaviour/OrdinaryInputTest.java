package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What servers commonly send in place of the usual form. */
class OrdinaryInputTest {
  enum Money {
    EUR,
    @JsonFallback
    OTHER
  }

  @JsonModel
  interface Values {
    byte @Nullable [] bytes();

    List<Boolean> flags();

    Map<Boolean, Integer> byFlag();

    Map<Money, Integer> prices();
  }

  private static final JsonCodec<Values> CODEC = OrdinaryInputTest_ValuesJson.CODEC;

  @ParameterizedTest
  @ValueSource(strings = {"+/+/", "-_-_", "+/\\r\\n+/", "+/+/\\n"})
  void theUsualEncodersOfBase64AreRead(String text) {
    assertThat(read(CODEC, "{'bytes':'" + text + "'}").bytes()).containsExactly(-5, -1, -65);
  }

  @Test
  void aRefusalOfBase64SaysWhy() {
    assertRefused(CODEC, "{'bytes':'ab!d'}", "/bytes", "which has the character '!'");
    assertRefused(CODEC, "{'bytes':'ab d'}", "/bytes", "which has the character ' '");
    assertRefused(CODEC, "{'bytes':'ab='}", "/bytes", "which has wrong padding");
    assertRefused(CODEC, "{'bytes':'abcde'}", "/bytes", "which ends in the middle of a byte");
  }

  @Test
  void aBooleanMayBeQuotedOrAKey() {
    assertRewritten(
        CODEC,
        "{'flags':['true','false'],'byFlag':{'true':1,'false':0}}",
        "{'flags':[true,false],'byFlag':{'true':1,'false':0}}");
    assertRefused(
        CODEC,
        "{'flags':['yes']}",
        "/flags/0",
        "Expected true or false but found the string 'yes'");
    assertRefused(CODEC, "{'flags':['truer']}", "/flags/0", "Expected true or false");
    assertRefused(CODEC, "{'byFlag':{'True':1}}", "/byFlag/True", "Expected true or false");
  }

  @Test
  void twoUnknownKeysAreNotCalledARepeat() {
    assertRefused(
        CODEC,
        "{'prices':{'GBP':1,'JPY':2}}",
        "/prices/JPY",
        "both read as the fallback OTHER; to keep unknown keys apart, use a @JsonScalar");
    assertRefused(CODEC, "{'prices':{'EUR':1,'EUR':2}}", "/prices/EUR", "is repeated");
  }
}
