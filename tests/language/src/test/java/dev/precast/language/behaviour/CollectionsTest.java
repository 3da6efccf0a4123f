package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The lists, sets and maps in values, beyond the contracts that the runtime's own tests check. */
class CollectionsTest {
  @JsonModel
  interface Bag {
    List<Integer> list();

    Set<Integer> set();

    Map<String, Integer> map();

    Map<String, Set<Integer>> nested();

    @JsonExtras
    Map<String, JsonValue> extras();
  }

  /** Has the hash code of a long, no order, and counts how often it is compared. */
  @JsonScalar
  record Id(long value) {
    static final AtomicInteger COMPARISONS = new AtomicInteger();

    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Id id && id.value == value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value);
    }
  }

  @JsonModel
  record Colliding(
      Set<@Nullable Long> longs,
      Set<Double> doubles,
      Set<BigDecimal> decimals,
      Set<UUID> uuids,
      Map<UUID, Integer> byUuid) {}

  @JsonModel
  record Ids(Set<Id> set, Map<Id, Integer> map) {}

  private static final JsonCodec<Bag> BAG = CollectionsTest_BagJson.CODEC;
  private static final JsonCodec<Ids> IDS = CollectionsTest_IdsJson.CODEC;

  private static <T> Set<T> colliding(int count, Function<Long, T> make) {
    return LongStream.range(1, count + 1)
        .mapToObj(x -> make.apply(x << 32 | x))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static <K> Map<K, Integer> mapOf(Set<K> keys) {
    Map<K, Integer> map = new LinkedHashMap<>();
    keys.forEach(key -> map.put(key, 1));
    return map;
  }

  @Test
  void anEmptyListCountsAsALevelWhenItIsWritten() {
    Bag bag = read(BAG, "{'list':[]}");

    assertThat(BAG.with(JsonOptions.DEFAULT.withMaxDepth(2)).toJson(bag))
        .isEqualTo("{\"list\":[]}");
    assertThatThrownBy(() -> BAG.with(JsonOptions.DEFAULT.withMaxDepth(1)).toJson(bag))
        .isInstanceOf(JsonException.class)
        .hasMessageContainingAll("limit of 1", "/list");
  }

  @Test
  void parallelStreamsKeepTheOrder() {
    List<Integer> numbers = IntStream.range(0, 20_000).boxed().toList();
    Map<String, Integer> map = new LinkedHashMap<>();
    numbers.forEach(i -> map.put("k" + i, i));
    Bag bag =
        BAG.read(
            BAG.toBytes(
                CollectionsTest_BagJson.builder()
                    .set(new LinkedHashSet<>(numbers))
                    .map(map)
                    .build()));

    for (Collection<?> view :
        List.of(bag.set(), bag.map().keySet(), bag.map().values(), bag.map().entrySet())) {
      assertThat(view.spliterator().hasCharacteristics(Spliterator.ORDERED)).isTrue();
    }
    assertThat(bag.set().parallelStream().filter(i -> i >= 1_000).findFirst()).contains(1_000);
  }

  @Test
  void comparingEntrySetsIsLinear() {
    Set<Id> keys = LongStream.range(0, 10_000).mapToObj(Id::new).collect(Collectors.toSet());
    byte[] json = IDS.toBytes(new Ids(Set.of(), mapOf(keys)));
    Ids first = IDS.read(json);
    Ids second = IDS.read(json);
    Id.COMPARISONS.set(0);

    assertThat(first.map().entrySet().equals(second.map().entrySet())).isTrue();
    assertThat(Id.COMPARISONS.get()).isBetween(10_000, 30_000);
  }

  @Test
  void numbersAndUuidsReadBackHoweverTheyCollide() {
    Set<@Nullable Long> longs = colliding(3_000, x -> x);
    longs.add(null);
    Set<UUID> uuids = colliding(1_000, x -> new UUID(x, 0));
    Set<BigDecimal> decimals =
        colliding(
            1_000,
            x -> BigDecimal.valueOf((long) x.intValue() << 32 | 1_000_000 - 31 * x.intValue()));
    decimals.addAll(List.of(new BigDecimal("1.0"), new BigDecimal("1.00")));
    Colliding value =
        new Colliding(
            longs, colliding(1_000, Double::longBitsToDouble), decimals, uuids, mapOf(uuids));
    JsonCodec<Colliding> codec = CollectionsTest_CollidingJson.CODEC;
    Colliding read = codec.read(codec.toBytes(value));

    assertThat(read).isEqualTo(value);
    assertThat(read.longs()).containsExactlyElementsOf(longs);
    assertThat(read.longs().contains(3_001L << 32 | 3_001)).isFalse();
  }

  /** Collides with every other, and has an order that is of no use. */
  record Unruly(int value) implements Comparable<Unruly> {
    @Override
    public boolean equals(Object other) {
      return other instanceof Unruly unruly && unruly.value == value;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public int compareTo(Unruly other) {
      throw new UnsupportedOperationException();
    }
  }

  @JsonModel
  interface Holder<T> {
    Set<T> all();
  }

  @Test
  void theOrderOfAUsersClassIsNotReliedOn() {
    Set<Unruly> values = Collections.newSetFromMap(new IdentityHashMap<>());
    IntStream.range(0, 600).forEach(i -> values.add(new Unruly(i / 2)));

    Set<Unruly> set = CollectionsTest_HolderJson.<Unruly>builder().all(values).build().all();

    assertThat(set.size()).isEqualTo(300);
    assertThat(set.contains(new Unruly(299))).isTrue();
  }

  @Test
  void forOtherValuesAnOptionSetsTheBound() {
    Set<Id> ids = colliding(257, Id::new);
    for (Ids value : List.of(new Ids(ids, Map.of()), new Ids(Set.of(), mapOf(ids)))) {
      byte[] json = IDS.toBytes(value);

      assertThatThrownBy(() -> IDS.read(json))
          .isInstanceOf(JsonException.class)
          .hasMessageContaining("limit of 256; raise JsonOptions.withMaxHashCollisions");
      assertThat(IDS.with(JsonOptions.DEFAULT.withMaxHashCollisions(257)).read(json))
          .isEqualTo(value);
      assertThat(IDS.with(JsonOptions.UNLIMITED).read(json)).isEqualTo(value);
    }
  }

  /** Final fields are what makes a value safe to hand to another thread with no lock. */
  @Test
  void whatIsReadOrBuiltHasOnlyFinalFieldsAndNothingToAddWith() {
    Bag read = read(BAG, "{'list':[1],'set':[1],'map':{'a':1},'nested':{'a':[1]},'x':1}");
    Bag built =
        CollectionsTest_BagJson.builder()
            .list(1)
            .set(Set.of(1))
            .map(Map.of("a", 1))
            .nested(read.nested())
            .extras(read.extras())
            .build();
    for (Bag bag :
        List.of(read, built, read(BAG, "{}"), read(BAG, "{'list':[],'set':[],'map':{}}"))) {
      for (Object held : List.of(bag.list(), bag.set(), bag.map(), bag.nested(), bag.extras())) {
        assertThat(held.getClass().getDeclaredFields())
            .allMatch(field -> Modifier.isFinal(field.getModifiers()));
        assertThat(held.getClass().getMethods())
            .noneMatch(
                method ->
                    method.getName().equals("append")
                        || (held instanceof Map && method.getName().equals("add")));
      }
    }
  }
}
