package dev.precast.packer.deflate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Describes a block's two codes, as in RFC 1951, section 3.2.7. */
final class Header {
  private static final int[] ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** A length or a run of them: its symbol, and the extra bits behind it. */
  private record Run(int symbol, int extra, int extraBits) {}

  private Header() {}

  static void write(Bits out, Code symbols, Code distances) {
    int[] first = symbols.usedLengths();
    int[] second = distances.usedLengths();
    List<Run> runs = runs(IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray());
    int[] counts = new int[ORDER.length];
    runs.forEach(run -> counts[run.symbol()]++);
    Code code = Code.of(counts, 7);
    int listed = ORDER.length;
    while (listed > 4 && code.length(ORDER[listed - 1]) == 0) {
      listed--;
    }
    out.add(first.length - 257, 5);
    out.add(second.length - 1, 5);
    out.add(listed - 4, 4);
    for (int i = 0; i < listed; i++) {
      out.add(code.length(ORDER[i]), 3);
    }
    for (Run run : runs) {
      code.write(out, run.symbol());
      out.add(run.extra(), run.extraBits());
    }
  }

  private static List<Run> runs(int[] lengths) {
    List<Run> runs = new ArrayList<>();
    int at = 0;
    while (at < lengths.length) {
      int length = lengths[at];
      int count = 1;
      while (at + count < lengths.length && lengths[at + count] == length) {
        count++;
      }
      if (count >= 3 && length == 0) {
        count = Math.min(count, 138);
        runs.add(count <= 10 ? new Run(17, count - 3, 3) : new Run(18, count - 11, 7));
      } else if (count >= 3 && at > 0 && lengths[at - 1] == length) {
        // Seven or eight go as two runs, which leaves none over.
        count = count == 7 || count == 8 ? 4 : Math.min(count, 6);
        runs.add(new Run(16, count - 3, 2));
      } else {
        count = 1;
        runs.add(new Run(length, 0, 0));
      }
      at += count;
    }
    return runs;
  }
}
