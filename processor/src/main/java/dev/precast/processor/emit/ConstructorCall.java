package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.model.Construction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The expression that makes a record, a class or a Kotlin object from a model's slots. */
final class ConstructorCall {
  private ConstructorCall() {}

  /** Takes what comes before the name of a slot. */
  static CodeBlock of(Layout layout, Construction construction, String owner) {
    List<CodeBlock> arguments =
        layout.all.stream()
            .filter(
                slot -> slot.member().constant() == null || slot.member().constant().isComponent())
            .map(slot -> slot.exposed(slot.in(owner), owner))
            .collect(Collectors.toCollection(ArrayList::new));
    layout.envelope.ifPresent(envelope -> envelope.arguments().forEach(arguments::add));
    Stream<CodeBlock> masks =
        IntStream.range(0, construction.masks()).mapToObj(index -> mask(layout, index, owner));
    return AccessCode.make(
        construction.maker(),
        layout.model.declaration().name(),
        layout.symbols.diamond(),
        Code.list(Stream.concat(arguments.stream(), masks)));
  }

  /** The slots whose bits are in one word, and have the same distance to their bits in a mask. */
  private record Run(String word, int distance) {}

  /** Returns an int with a bit set for each of 32 parameters that takes its default. */
  private static CodeBlock mask(Layout layout, int index, String owner) {
    Map<Run, Integer> runs = new LinkedHashMap<>();
    for (Slot slot : layout.slots) {
      int position = slot.member().defaultArgument().orElse(-Integer.SIZE);
      if (position / Integer.SIZE == index) {
        Slot.Bit seen = slot.seen();
        runs.merge(
            new Run(seen.word(), position % Integer.SIZE - seen.shift()),
            seen.mask(),
            Integer::sum);
      }
    }
    return runs.isEmpty()
        ? CodeBlock.of("0")
        : runs.entrySet().stream()
            .map(run -> unseen(run.getKey(), run.getValue(), owner))
            .collect(CodeBlock.joining("$W| "));
  }

  private static CodeBlock unseen(Run run, int bits, String owner) {
    CodeBlock unseen = CodeBlock.of("(~$L$N & $L)", owner, run.word, Code.hex(bits));
    return run.distance == 0
        ? unseen
        : CodeBlock.of("$L $L $L", unseen, run.distance > 0 ? "<<" : ">>>", Math.abs(run.distance));
  }
}
