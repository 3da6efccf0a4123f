package dev.precast.jsonapi.impl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class IdMapTest {
  /** The first two have one hash code. The last two would run into an id that starts with "Aa". */
  private static final List<String> TYPES = List.of("Aa", "BB", "", "AaAa");

  private static String colliding(int i) {
    return Integer.toBinaryString(i).replace("0", "BB").replace("1", "Aa");
  }

  @Test
  void findsIdsThatCountUp() {
    assertActsAsAMap(20_000, String::valueOf);
  }

  @Test
  void findsRandomIds() {
    assertActsAsAMap(20_000, i -> new UUID(i * 0x9E3779B97F4A7C15L, i).toString());
  }

  @Test
  void findsIdsWithOneHashCodeAmongOthers() {
    assertActsAsAMap(3_000, i -> i % 3 == 0 ? "id" + i : colliding(i));
  }

  /** Asks for keys in a random order, so that most recur, before and after the map has grown. */
  private static void assertActsAsAMap(int count, IntFunction<String> ids) {
    IdMap<Integer> map = new IdMap<>();
    Map<String, Integer> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 8 * count; i++) {
      String type = TYPES.get(random.nextInt(TYPES.size()));
      String id = ids.apply(random.nextInt(count));
      Integer known = expected.putIfAbsent(type + "/" + id, i);

      assertThat(map.get(type, id)).isEqualTo(known);
      assertThat(map.putIfAbsent(type, id, i)).isEqualTo(known);
    }
  }
}
