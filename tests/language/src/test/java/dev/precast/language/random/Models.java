package dev.precast.language.random;

import dev.precast.annotation.Tagging;
import dev.precast.language.random.Type.Box;
import dev.precast.language.random.Type.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One package of random models that use each other, with a parent of each tagging. */
final class Models {
  private static final int PLAIN_MODELS = 3;

  final Dice dice;
  final Names names;
  final Types types;
  final Members members;
  final boolean forJava8;

  private final Options options;
  private final List<Declaration> declarations = new ArrayList<>();

  private Models(Dice dice, boolean forJava8) {
    this.dice = dice;
    this.forJava8 = forJava8;
    this.names = new Names(dice);
    this.types = new Types(dice);
    this.members = new Members(dice, names, types);
    this.options = Options.ofPackage(dice);
  }

  static Models draw(Dice dice, boolean forJava8) {
    Models models = new Models(dice, forJava8);
    models.declareLeaves();
    Parents parents = new Parents(models);
    List<Runnable> steps = new ArrayList<>(Collections.nCopies(PLAIN_MODELS, models::declarePlain));
    for (Tagging tagging : Tagging.values()) {
      steps.add(dice.below(steps.size() + 1), () -> parents.declare(null, tagging));
    }
    steps.forEach(Runnable::run);
    models.allMembers().filter(member -> dice.oneIn(2)).forEach(Members::readEmptyAsNull);
    return models;
  }

  List<String> sources() {
    List<String> sources = new ArrayList<>(List.of(Kit.SOURCE));
    if (!options.equals(Options.NONE)) {
      sources.add("@JsonPackage(" + options.source() + ") package p;");
    }
    for (Declaration declaration : declarations) {
      declaration.sources().forEach(source -> sources.add("import java.net.URI; " + source));
    }
    return sources;
  }

  /**
   * Returns whether values compare as they should. Records and boxes compare arrays by identity.
   */
  boolean hasEquality() {
    boolean passesArray = anyType(type -> type instanceof Reference && type.hasArray());
    boolean boxesArgument = anyType(type -> type instanceof Box && type.hasVariable());
    return !(passesArray && (!forJava8 || boxesArgument))
        && types.models.stream()
            .filter(model -> model.isRecord)
            .flatMap(model -> model.members.stream())
            .noneMatch(member -> member.type.hasArray());
  }

  private boolean anyType(Predicate<Type> test) {
    return allMembers().flatMap(member -> member.type.all()).anyMatch(test);
  }

  private Stream<Member> allMembers() {
    return types.models.stream().flatMap(model -> model.members.stream());
  }

  private void declareLeaves() {
    Leaf enumeration = enumeration(null).leaf();
    Leaf day = scalar(null, dice.pick(Forms.PATTERNS)).leaf();
    types.keys.addAll(List.of(enumeration, day));
    types.leaves.addAll(List.of(enumeration, day, scalar(null, Forms.any(dice)).leaf()));
  }

  private void declarePlain() {
    Model model = start(null, dice.oneIn(5));
    model.isGeneric = dice.oneIn(4);
    model.hasShorthand = !model.isTuple && dice.oneIn(6);
    if (model.hasShorthand) {
      model.members.add(members.shorthand(model));
    }
    finish(model);
  }

  /** Declares a model that has no members yet. */
  Model start(@Nullable Parent parent, boolean isTuple) {
    Model model = declare(new Model(names.type("Model"), parent));
    model.isTuple = isTuple;
    model.isRecord = !forJava8 && dice.oneIn(2);
    model.hasExtras = !isTuple && dice.oneIn(parent == null ? 3 : 6);
    model.own = isTuple && dice.oneIn(2) ? Options.NONE : Options.ofModel(dice, model.hasExtras);
    model.ofPackage = options;
    return model;
  }

  /** Adds random members to a model, after which others may use it. */
  Reference finish(Model model) {
    int count = dice.oneIn(16) ? 31 + dice.below(8) : dice.below(model.parent == null ? 8 : 5);
    for (int i = 0; i < count; i++) {
      model.members.add(members.any(model));
    }
    model.inherited = model.isRecord ? 0 : dice.below(model.members.size() + 1);
    types.models.add(model);
    return new Reference(model);
  }

  Enumeration enumeration(@Nullable Parent parent) {
    return declare(new Enumeration(names.type("Choice"), parent, options, dice));
  }

  Scalar scalar(@Nullable Parent parent, Type value) {
    return declare(new Scalar(names.type("Scalar"), parent, value, !forJava8 && dice.oneIn(2)));
  }

  <D extends Declaration> D declare(D declaration) {
    declarations.add(declaration);
    return declaration;
  }
}
