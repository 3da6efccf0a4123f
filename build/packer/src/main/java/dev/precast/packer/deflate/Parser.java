package dev.precast.packer.deflate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits bytes into the literals and copies that cost the fewest bits. */
final class Parser {
  private static final int WINDOW = 32 * 1024;
  private static final int ROUNDS = 5;

  private final byte[] content;

  /** For each position its copies, each longer and further back than the one before. */
  private final Token[][] copies;

  Parser(byte[] content) {
    this.content = content;
    this.copies = new Token[content.length][0];
    Map<Integer, Integer> latest = new HashMap<>();
    int[] earlier = new int[content.length];
    for (int at = 0; at + Token.MIN_COPY <= content.length; at++) {
      int start = (content[at] << 8 | (content[at + 1] & 0xFF)) << 8 | (content[at + 2] & 0xFF);
      earlier[at] = latest.getOrDefault(start, -1);
      latest.put(start, at);
      int most = Math.min(Token.MAX_COPY, content.length - at);
      int longest = 0;
      List<Token> found = new ArrayList<>();
      for (int from = earlier[at];
          from >= Math.max(0, at - WINDOW) && longest < most;
          from = earlier[from]) {
        int length = Token.MIN_COPY;
        while (length < most && content[from + length] == content[at + length]) {
          length++;
        }
        if (length > longest) {
          longest = length;
          found.add(new Token(length, at - from));
        }
      }
      copies[at] = found.toArray(Token[]::new);
    }
  }

  /** Prices depend on the tokens and the tokens on the prices, so it goes round a few times. */
  Block shortestBlock(int from, int to) {
    Block best =
        cheapest(from, to, prices(new int[Token.SYMBOLS]), prices(new int[Token.DISTANCES]));
    Block last = best;
    for (int round = 1; round < ROUNDS; round++) {
      last = cheapest(from, to, prices(last.symbolCounts), prices(last.distanceCounts));
      best = last.size() < best.size() ? last : best;
    }
    return best;
  }

  /** Returns what each symbol costs, in 256ths of a bit. */
  private static int[] prices(int[] counts) {
    double total = Arrays.stream(counts).sum() + counts.length / 4.0;
    return Arrays.stream(counts)
        .map(
            count ->
                (int) (256 * StrictMath.log(total / Math.max(count, 0.25)) / StrictMath.log(2)))
        .toArray();
  }

  private Block cheapest(int from, int to, int[] symbolPrices, int[] distancePrices) {
    int size = to - from;
    long[] price = new long[size + 1];
    int[] lengths = new int[size + 1];
    int[] values = new int[size + 1];
    Arrays.fill(price, 1, size + 1, Long.MAX_VALUE);
    for (int i = 0; i < size; i++) {
      int literal = content[from + i] & 0xFF;
      if (price[i] + symbolPrices[literal] < price[i + 1]) {
        price[i + 1] = price[i] + symbolPrices[literal];
        lengths[i + 1] = 1;
        values[i + 1] = literal;
      }
      int length = Token.MIN_COPY;
      for (Token copy : copies[from + i]) {
        int distance = copy.value();
        long base =
            price[i]
                + distancePrices[Token.distanceSymbol(distance)]
                + 256L * Token.distanceBits(distance);
        for (; length <= Math.min(copy.length(), size - i); length++) {
          long total =
              base + symbolPrices[Token.lengthSymbol(length)] + 256L * Token.lengthBits(length);
          if (total < price[i + length]) {
            price[i + length] = total;
            lengths[i + length] = length;
            values[i + length] = distance;
          }
        }
      }
    }
    List<Token> tokens = new ArrayList<>();
    for (int i = size; i > 0; i -= lengths[i]) {
      tokens.add(new Token(lengths[i], values[i]));
    }
    Collections.reverse(tokens);
    return new Block(tokens);
  }
}
