package dev.precast.gedcomx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class IdsTest {
  @Test
  void findsTheFirstOfEachIdInAListOfAnyLength() {
    for (int count = 0; count < 300; count++) {
      assertFindsTheFirst(count, i -> "P" + i);
    }
    assertFindsTheFirst(50_000, i -> "P" + i);
  }

  @Test
  void findsIdsWithOneHashCodeAmongOthers() {
    assertFindsTheFirst(
        5_000,
        i ->
            i % 3 == 0 ? "P" + i : Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"));
  }

  /** Draws at random, so that some ids recur and some are missing. */
  private static void assertFindsTheFirst(int count, IntFunction<String> id) {
    List<String> list = new Random(count).ints(count, 0, count + 1).mapToObj(id).toList();
    Map<String, Integer> first = new HashMap<>();
    BitSet repeats = new BitSet();
    for (int i = 0; i < count; i++) {
      repeats.set(i, first.putIfAbsent(list.get(i), i) != null);
    }

    Ids ids = new Ids(list);

    assertThat(ids.repeats).isEqualTo(repeats);
    for (int i = 0; i <= count; i++) {
      assertThat(ids.find(id.apply(i))).isEqualTo(first.getOrDefault(id.apply(i), -1));
    }
  }
}
