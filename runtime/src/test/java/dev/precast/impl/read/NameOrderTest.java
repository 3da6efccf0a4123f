package dev.precast.impl.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonOptions;
import dev.precast.internal.Input;
import dev.precast.internal.Name;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a reader learns, and how much. That it changes no result is tested on generated codecs. */
class NameOrderTest {
  private static final List<String> DECLARED =
      List.of("id", "name", "a_name_of_more_than_24_bytes");

  private final NameOrder order =
      new NameOrder(new NameTable(DECLARED.stream().map(Name::of).toArray(Name[]::new)));
  private final Tokenizer tokenizer = new Tokenizer();

  /** One member as it was read: its index, and whether its name had been expected. */
  private record Step(int index, boolean wasExpected) {}

  private List<Step> read(Tokenizer with, List<String> names, String form) {
    String json =
        names.stream()
            .map(name -> form.replace("NAME", name))
            .collect(Collectors.joining(",", "{", "}" + " ".repeat(24)));
    with.open(json.getBytes(UTF_8), JsonOptions.DEFAULT);
    List<Step> steps = new ArrayList<>();
    try {
      StructureScanner.beginObject(with.source());
      int last = Input.START;
      for (String name : names) {
        boolean wasExpected = order.after(last).toString().equals(name);
        last = MemberMatcher.next(with, with.source(), order, last);
        steps.add(new Step(last, wasExpected));
        with.input().skipValue();
      }
      assertThat(MemberMatcher.next(with, with.source(), order, last)).isEqualTo(Input.END);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return steps;
  }

  private List<Step> read(List<String> names) {
    return read(tokenizer, names, "\"NAME\":0");
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  @Test
  void theDeclaredOrderIsExpectedFromTheStart() {
    assertThat(read(DECLARED)).allMatch(Step::wasExpected);
  }

  @Test
  void oneObjectTeachesAnyOrderWithItsUnknownNames() {
    List<String> names = List.of("x", DECLARED.get(2), "y", "z", "name", "id");

    assertThat(read(names)).noneMatch(Step::wasExpected);
    assertThat(read(names)).allMatch(Step::wasExpected);
  }

  @Test
  void indentedTextTeachesToo() {
    List<String> names = List.of("name", "x", "id");
    read(tokenizer, names, "\n  \"NAME\": 0");

    assertThat(read(names)).allMatch(Step::wasExpected);
  }

  @Test
  void irregularObjectsSeldomChangeWhatIsExpectedAndYetANewOrderIsLearned() {
    List<String> names = new ArrayList<>(DECLARED);
    Random random = new Random(1);
    int changes = 0;
    for (int i = 0; i < 20_000; i++) {
      Object before = order.after(Input.START);
      Collections.shuffle(names, random);
      read(names);
      changes += before.equals(order.after(Input.START)) ? 0 : 1;
    }
    assertThat(changes).isBetween(10, 30);

    List<String> fixed = List.of("name", "new", "id", DECLARED.get(2));
    IntStream.range(0, 40_000).forEach(i -> read(fixed));
    assertThat(read(fixed)).allMatch(Step::wasExpected);
  }

  @Test
  void anUnknownNameIsLearnedOnlyIfItIsPlainAndUnder64Bytes() {
    List<Step> steps = read(List.of("x".repeat(63), "x".repeat(64), "\u00e9", "\\u0078"));

    assertThat(steps.get(0).index()).isLessThan(Input.START);
    assertThat(steps.subList(1, 4)).allMatch(step -> step.index() == Input.UNKNOWN);
  }

  @Test
  void fewNamesOfOneHashAreLearnedSoThatLookupsStayShort() {
    List<Step> steps = read(numbered("https://example.com/claims/", 200));

    assertThat(steps).filteredOn(step -> step.index() != Input.UNKNOWN).hasSize(4);
  }

  @Test
  void manyThreadsTogetherTeachNoMoreThan128Names() throws InterruptedException {
    Set<Integer> indexes = ConcurrentHashMap.newKeySet();
    List<Thread> threads = new ArrayList<>();
    for (String prefix : numbered("thread", 8)) {
      List<String> names = numbered(prefix + "_", 1_000);
      threads.add(
          new Thread(
              () ->
                  read(new Tokenizer(), names, "\"NAME\":0").forEach(s -> indexes.add(s.index()))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(indexes).filteredOn(index -> index != Input.UNKNOWN).hasSize(128);
    assertThat(read(Stream.concat(Stream.of("late"), DECLARED.stream()).toList()))
        .extracting(Step::index)
        .containsExactly(Input.UNKNOWN, 0, 1, 2);
  }
}
