package dev.precast.packer.deflate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A canonical Huffman code. */
final class Code {
  private final int[] lengths;
  private final int[] words;

  Code(int[] lengths) {
    this.lengths = lengths;
    this.words = new int[lengths.length];
    int[] next = new int[17];
    for (int length : lengths) {
      next[length + 1] += length == 0 ? 0 : 2;
    }
    for (int length = 1; length < next.length; length++) {
      next[length] += 2 * next[length - 1];
    }
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      words[symbol] = Integer.reverse(next[lengths[symbol]]++) >>> (32 - lengths[symbol]);
    }
  }

  /** Returns the code for these counts, flattening them until no word is longer than the limit. */
  static Code of(int[] counts, int limit) {
    int[] weights = counts.clone();
    // Some decoders refuse a code of fewer than two words.
    for (int symbol = 0; Arrays.stream(weights).filter(w -> w > 0).count() < 2; symbol++) {
      weights[symbol] = Math.max(weights[symbol], 1);
    }
    while (true) {
      int[] lengths = depths(weights);
      if (Arrays.stream(lengths).allMatch(length -> length <= limit)) {
        return new Code(lengths);
      }
      Arrays.setAll(weights, symbol -> (weights[symbol] + 1) / 2);
    }
  }

  /** Builds the tree from two queues: the sorted leaves, and the nodes as they are made. */
  private static int[] depths(int[] weights) {
    long[] leaves =
        IntStream.range(0, weights.length)
            .filter(symbol -> weights[symbol] > 0)
            .mapToLong(symbol -> (long) weights[symbol] << 32 | symbol)
            .sorted()
            .toArray();
    int[] weight = new int[2 * leaves.length - 1];
    int[] parent = new int[weight.length];
    Arrays.setAll(weight, i -> i < leaves.length ? (int) (leaves[i] >> 32) : 0);
    int leaf = 0;
    int node = leaves.length;
    for (int made = leaves.length; made < weight.length; made++) {
      for (int side = 0; side < 2; side++) {
        boolean takeLeaf = leaf < leaves.length && (node == made || weight[leaf] <= weight[node]);
        int child = takeLeaf ? leaf++ : node++;
        parent[child] = made;
        weight[made] += weight[child];
      }
    }
    int[] depth = new int[weight.length];
    int[] lengths = new int[weights.length];
    for (int i = weight.length - 2; i >= 0; i--) {
      depth[i] = depth[parent[i]] + 1;
      if (i < leaves.length) {
        lengths[(int) leaves[i]] = depth[i];
      }
    }
    return lengths;
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** Returns the lengths up to the last symbol in use. */
  int[] usedLengths() {
    int count = lengths.length;
    while (lengths[count - 1] == 0) {
      count--;
    }
    return Arrays.copyOf(lengths, count);
  }

  void write(Bits out, int symbol) {
    out.add(words[symbol], lengths[symbol]);
  }
}
