package dev.precast.language.random;

import static java.util.stream.Collectors.joining;

import dev.precast.language.random.Type.Reference;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** All that one seed decides: a package of models, values of them, and how they are compiled. */
final class Trial {
  /** The seeds from 0 that every build tries. */
  static final int DEFAULT_SEEDS = 12;

  private static final int VALUES_PER_MODEL = 3;

  final Dice dice;
  final Toolchain toolchain;
  final Models models;
  final List<Case> cases = new ArrayList<>();

  Trial(int seed) {
    dice = new Dice(seed);
    toolchain = seed % 4 < 2 ? Toolchain.JAVAC : Toolchain.ECJ;
    models = Models.draw(dice, seed % 2 == 0);
    for (Parent parent : models.types.parents) {
      parent.subtypes.forEach(subtype -> add(parent, room -> parent.sample(subtype, dice, room)));
    }
    for (Model model : models.types.models) {
      Type type = new Reference(model, model.isGeneric ? List.of(Leaves.TREE) : List.of());
      for (int i = 0; i < VALUES_PER_MODEL; i++) {
        // A subtype is mostly read through its parent.
        if (i > 0 && model.parent != null) {
          addThroughParent(model.parent, type);
        } else {
          add(type, room -> type.sample(dice, room));
        }
      }
    }
  }

  private void addThroughParent(Parent parent, Type type) {
    parent.subtypes.stream()
        .filter(subtype -> subtype.type().equals(type))
        .forEach(subtype -> add(parent, room -> parent.sample(subtype, dice, room)));
  }

  /** Adds a value whose expression fits into one method. */
  private void add(Type type, IntFunction<Sample> withRoom) {
    for (int room = 4; ; room--) {
      Sample sample = withRoom.apply(room);
      if (sample.java().length() <= 30_000 || room == 0) {
        cases.add(new Case(type, sample));
        return;
      }
    }
  }

  /** Compiles the models, and a class {@code p.Cases} with the methods of each case. */
  Compiled compile() {
    Build build = toolchain.build();
    models.sources().forEach(build::brief);
    build.brief(
        IntStream.range(0, cases.size())
            .mapToObj(i -> cases.get(i).methods(i))
            .collect(joining("", "import java.net.URI; class Cases {\n", "}")));
    if (toolchain == Toolchain.JAVAC) {
      build.options("-Werror");
    }
    return (models.forJava8 ? build.options("--release", "8") : build).compile();
  }
}
