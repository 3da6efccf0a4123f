package dev.precast.packer.deflate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Compresses bytes, in the blocks that come out shortest. */
public final class Deflate {
  private Deflate() {}

  /**
   * Returns a raw deflate stream.
   *
   * @param breaks where the kind of content changes, so that a new block may pay
   */
  public static byte[] compress(byte[] content, int... breaks) {
    int[] inner = IntStream.of(breaks).filter(at -> at > 0 && at < content.length).toArray();
    int[] points =
        IntStream.concat(
                IntStream.of(0),
                IntStream.concat(IntStream.of(inner), IntStream.of(content.length))
                    .sorted()
                    .distinct())
            .toArray();
    Parser parser = new Parser(content);
    List<List<Block>> bestUpTo = new ArrayList<>(List.of(List.of()));
    for (int to = 1; to < points.length; to++) {
      List<Block> best = List.of();
      for (int from = 0; from < to; from++) {
        List<Block> blocks = new ArrayList<>(bestUpTo.get(from));
        blocks.add(parser.shortestBlock(points[from], points[to]));
        best = from == 0 || size(blocks) < size(best) ? blocks : best;
      }
      bestUpTo.add(best);
    }
    List<Block> blocks = bestUpTo.get(points.length - 1);
    Bits out = new Bits();
    for (int i = 0; i < blocks.size(); i++) {
      blocks.get(i).write(out, i == blocks.size() - 1);
    }
    return out.toBytes();
  }

  private static int size(List<Block> blocks) {
    return blocks.stream().mapToInt(Block::size).sum();
  }
}
