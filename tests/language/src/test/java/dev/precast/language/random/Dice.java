package dev.precast.language.random;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded choices. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  /** Returns a number of so many bits, more often small or extreme than chance would have it. */
  long integer(int bits) {
    return switch (below(5)) {
      case 0 -> Long.MIN_VALUE >> (64 - bits);
      case 1 -> Long.MAX_VALUE >> (64 - bits);
      default -> random.nextLong() >> (64 - 1 - below(bits));
    };
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  <T> List<T> upTo(int most, Supplier<T> item) {
    return Stream.generate(item).limit(below(most + 1)).toList();
  }

  String text() {
    List<String> pieces =
        List.of(
            "a", "Zed", "0123456789", " ", "\"", "\\", "/", "\n", "\0", "é", "名", "😀", "$", "~");
    return String.join("", upTo(4, () -> pick(pieces)));
  }
}
