package dev.precast;

import static dev.precast.Fixtures.TREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class JsonValueTest {
  @Test
  void keepsOrderAndDigits() {
    String json = "{\"z\":[1.50,-0,1E+2,12345678901234567890123,1e-99999999999],\"a\":null}";

    assertThat(TREE.read(json)).hasToString(json);
  }

  @Test
  void equalityIgnoresMemberOrderAndSpelling() {
    assertThat(TREE.read("{\"a\":[100,0,1e99999999999],\"b\":\"é\"}"))
        .isEqualTo(TREE.read("{\"b\":\"\\u00e9\",\"a\":[1e2,-0.0,10.0e99999999998]}"))
        .hasSameHashCodeAs(TREE.read("{\"b\":\"é\",\"a\":[100.0,0e5,0.1e100000000000]}"));
  }

  @Test
  void valuesOfOtherKindsOrOrderDiffer() {
    List<JsonValue> values =
        TREE.read("[1,\"1\",1.5,\"15e-1\",true,\"true\",null,[],{},[1,2],[2,1],{\"a\":null}]")
            .asArray();

    for (int i = 0; i < values.size(); i++) {
      assertThat(values.indexOf(values.get(i))).isEqualTo(i);
      assertThat(values.lastIndexOf(values.get(i))).isEqualTo(i);
    }
  }

  @Test
  void factoriesCopyAndEqualWhatIsRead() {
    List<JsonValue> elements =
        new ArrayList<>(
            List.of(
                JsonValue.of("s"),
                JsonValue.of(1),
                JsonValue.of(0.1),
                JsonValue.of(false),
                JsonValue.of(new BigDecimal("2.50")),
                JsonValue.NULL));
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("z", JsonValue.array(elements));
    members.put("a", JsonValue.TRUE);
    String json = "{\"z\":[\"s\",1,0.1,false,2.50,null],\"a\":true}";

    JsonValue value = JsonValue.object(members);
    elements.clear();
    members.clear();

    assertThat(value).hasToString(json).isEqualTo(TREE.read(json));
  }

  @Test
  void factoriesRefuseWhatJsonCannotHold() {
    assertThrows(IllegalArgumentException.class, () -> JsonValue.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> JsonValue.of(Double.NEGATIVE_INFINITY));
    assertThrows(NullPointerException.class, () -> JsonValue.of((String) null));
    assertThrows(
        NullPointerException.class, () -> JsonValue.array(Arrays.asList(JsonValue.NULL, null)));
  }

  @Test
  void collectionsCannotBeChanged() {
    Map<String, JsonValue> members = TREE.read("{\"a\":[1,2,3]}").asObject();
    List<JsonValue> elements = members.get("a").asArray();

    for (Executable change :
        List.<Executable>of(
            () -> members.put("b", JsonValue.NULL),
            () -> members.remove("a"),
            members::clear,
            () -> members.values().clear(),
            () -> members.entrySet().iterator().next().setValue(JsonValue.NULL),
            () -> elements.add(JsonValue.NULL),
            () -> elements.set(0, JsonValue.NULL),
            elements::clear)) {
      assertThrows(UnsupportedOperationException.class, change);
    }
  }

  @Test
  void collectionsOfAnySizeEqualTheJdks() {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (int size = 0; size < 150; size++) {
      List<JsonValue> elements = List.copyOf(members.values());
      Map<String, JsonValue> read = TREE.read(JsonValue.object(members).toString()).asObject();

      assertThat(new HashMap<>(members)).isEqualTo(read).hasSameHashCodeAs(read);
      assertThat(List.copyOf(read.values())).isEqualTo(elements);
      assertThat(read.get("absent")).isNull();
      assertThat(JsonValue.array(elements).asArray())
          .isEqualTo(elements)
          .hasSameHashCodeAs(elements);
      members.put("k" + size, JsonValue.of(size));
    }
  }

  @Test
  void convertsNumbersExactlyOrNotAtAll() {
    assertThat(TREE.read("3e2").asInt()).isEqualTo(300);
    assertThat(TREE.read("-9223372036854775808").asLong()).isEqualTo(Long.MIN_VALUE);
    assertThat(JsonValue.of(7).asDouble()).isEqualTo(7.0);
    assertThat(JsonValue.of(7).asBigDecimal()).isEqualTo(new BigDecimal(7));
    assertThrows(ArithmeticException.class, TREE.read("2147483648")::asInt);
    assertThrows(ArithmeticException.class, TREE.read("0.5")::asLong);
    assertThrows(ArithmeticException.class, TREE.read("1e999999999")::asLong);
    assertThrows(ArithmeticException.class, TREE.read("1e400")::asDouble);
    assertThrows(ArithmeticException.class, TREE.read("1e99999999999")::asBigDecimal);
  }

  @Test
  void aValueOfAnotherKindIsNamed() {
    assertThat(assertThrows(IllegalStateException.class, JsonValue.of("1")::asInt))
        .hasMessage("Expected NUMBER but the value is STRING");
    assertThrows(IllegalStateException.class, JsonValue.NULL::asString);
    assertThrows(IllegalStateException.class, JsonValue.TRUE::asObject);
    assertThrows(IllegalStateException.class, JsonValue.of(0)::asBoolean);
    assertThat(JsonValue.TRUE.asBoolean()).isTrue();
    assertThat(JsonValue.of("1").isInteger()).isFalse();
  }

  @Test
  void findsValuesByNameAndPointer() {
    JsonValue value = TREE.read("{\"a/b\":[{\"~1\":1},null],\"\":{\"0\":2}}");

    assertThat(value.at("")).isSameAs(value);
    assertThat(value.at("/a~1b/0/~01")).isEqualTo(JsonValue.of(1));
    assertThat(value.at("/a~1b/1").isNull()).isTrue();
    assertThat(value.at("//0")).isEqualTo(JsonValue.of(2));
    for (String nowhere : List.of("/x", "/a~1b/2", "/a~1b/01", "/a~1b/-", "/a~1b/99999999999")) {
      assertThat(value.at(nowhere)).as(nowhere).isNull();
    }
    assertThat(value.get("a/b").get("0")).isNull();
    assertThrows(IllegalArgumentException.class, () -> value.at("a"));
    assertThrows(IllegalArgumentException.class, () -> value.at("/~2"));
  }

  @Test
  void bindsToAndFromOtherCodecs() {
    JsonCodec<List<Long>> longs = JsonCodecs.LONG.list();

    assertThat(longs.fromValue(TREE.read("[1,2.0]"))).containsExactly(1L, 2L);
    assertThat(longs.toValue(List.of(1L))).isEqualTo(TREE.read("[1]"));
    assertThat(Fixtures.location(Fixtures.refusal(() -> longs.fromValue(TREE.read("[1,true]")))))
        .isEqualTo("/1 0:0");
  }

  @Test
  void everyBigDecimalReadsBackAsItIsWritten() {
    for (int scale : new int[] {Integer.MIN_VALUE, -Integer.MAX_VALUE, -1, 0, Integer.MAX_VALUE}) {
      BigDecimal number = BigDecimal.valueOf(-100, scale);

      assertThat(TREE.read(JsonValue.of(number).toString()).asBigDecimal()).isEqualTo(number);
    }
    assertThrows(ArithmeticException.class, TREE.read("1e2147483649")::asBigDecimal);
    assertThrows(ArithmeticException.class, TREE.read("0.1e-2147483647")::asBigDecimal);
  }

  @Test
  void objectsThatDifferOnlyInFlagsSeldomShareAHashCode() {
    for (String flag : List.of("%d", "\"%d\"", "[%d]")) {
      Set<Integer> hashes = new HashSet<>();
      for (int bits = 0; bits < 1 << 14; bits++) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        for (int i = 0; i < 14; i++) {
          json.add("\"f" + i + "\":" + flag.formatted(bits >> i & 1));
        }
        hashes.add(TREE.read(json.toString()).hashCode());
      }
      assertThat(hashes).hasSizeGreaterThan(16_000);
    }
  }

  @Test
  void whatCanBeWrittenCanBeMadeATree() {
    JsonOptions tight =
        JsonOptions.DEFAULT.withMaxStringLength(1).withMaxNumberDigits(1).withMaxValueBytes(1);
    JsonValue value = TREE.read("[\"text\",123]");

    assertThat(TREE.with(tight).toValue(value)).isEqualTo(value);
    assertThrows(JsonException.class, () -> TREE.with(tight).fromValue(value));
  }
}
