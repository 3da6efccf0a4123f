package dev.precast.packer.deflate;

import java.util.List;
import java.util.stream.IntStream;

/** Tokens, with the codes in which they are written. */
final class Block {
  private static final Code FIXED_SYMBOLS =
      new Code(
          IntStream.range(0, 288).map(s -> s < 144 || s >= 280 ? 8 : s < 256 ? 9 : 7).toArray());
  private static final Code FIXED_DISTANCES =
      new Code(IntStream.range(0, 32).map(s -> 5).toArray());

  final int[] symbolCounts = new int[Token.SYMBOLS];
  final int[] distanceCounts = new int[Token.DISTANCES];

  private final List<Token> tokens;
  private Code symbols = FIXED_SYMBOLS;
  private Code distances = FIXED_DISTANCES;
  private boolean fixed = true;
  private int size;

  Block(List<Token> tokens) {
    this.tokens = tokens;
    int extraBits = 3;
    symbolCounts[Token.END]++;
    for (Token token : tokens) {
      symbolCounts[token.symbol()]++;
      if (token.isCopy()) {
        distanceCounts[Token.distanceSymbol(token.value())]++;
        extraBits += Token.lengthBits(token.length()) + Token.distanceBits(token.value());
      }
    }
    size = extraBits + cost(symbols, symbolCounts) + cost(distances, distanceCounts);
    Code ownDistances = Code.of(distanceCounts, 15);
    for (int tolerance : new int[] {0, 2, 3, 4, 6, 9, 12}) {
      Code ownSymbols = Code.of(smooth(symbolCounts, tolerance), 15);
      Bits header = new Bits();
      Header.write(header, ownSymbols, ownDistances);
      int body = cost(ownSymbols, symbolCounts) + cost(ownDistances, distanceCounts);
      if (extraBits + header.size() + body < size) {
        size = extraBits + header.size() + body;
        symbols = ownSymbols;
        distances = ownDistances;
        fixed = false;
      }
    }
  }

  /** Evens out neighbours of similar counts, since a run of equal lengths is cheap to describe. */
  private static int[] smooth(int[] counts, int tolerance) {
    int[] smooth = counts.clone();
    int start = 0;
    while (start < counts.length) {
      int sum = counts[start];
      int end = start + 1;
      while (end < counts.length
          && sum > 0
          && Math.abs(counts[end] * (end - start) - sum) < tolerance * (end - start)
          && !startsGap(counts, end)) {
        sum += counts[end++];
      }
      for (int i = start; end - start >= 3 && i < end; i++) {
        smooth[i] = Math.max(1, (2 * sum + end - start) / (2 * (end - start)));
      }
      start = end;
    }
    return smooth;
  }

  private static boolean startsGap(int[] counts, int at) {
    return at + 3 <= counts.length && counts[at] + counts[at + 1] + counts[at + 2] == 0;
  }

  private static int cost(Code code, int[] counts) {
    int bits = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      bits += counts[symbol] * code.length(symbol);
    }
    return bits;
  }

  /** Returns the number of bits. */
  int size() {
    return size;
  }

  void write(Bits out, boolean last) {
    out.add(last ? 1 : 0, 1);
    out.add(fixed ? 1 : 2, 2);
    if (!fixed) {
      Header.write(out, symbols, distances);
    }
    for (Token token : tokens) {
      symbols.write(out, token.symbol());
      if (token.isCopy()) {
        out.add(token.length() - Token.MIN_COPY, Token.lengthBits(token.length()));
        distances.write(out, Token.distanceSymbol(token.value()));
        out.add(token.value() - 1, Token.distanceBits(token.value()));
      }
    }
    symbols.write(out, Token.END);
  }
}
