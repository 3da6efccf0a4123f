package dev.precast.language.random;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A random enum, whose constants are named by its own rule or by its package's. */
final class Enumeration extends Declaration {
  private record Constant(String name, List<String> words) {}

  private static final List<Constant> CONSTANTS =
      List.of(
          new Constant("USER", List.of("user")),
          new Constant("IN_PROGRESS", List.of("in", "progress")),
          new Constant("HTTP_URL", List.of("http", "url")),
          new Constant("OnHold", List.of("on", "hold")));

  private final @Nullable Naming own;
  private final Naming naming;

  Enumeration(String name, @Nullable Parent parent, Options ofPackage, Dice dice) {
    super(name, parent);
    this.own = dice.oneIn(2) ? null : Naming.any(dice);
    this.naming = Options.resolve(own, ofPackage.enumNaming(), Naming.AS_DECLARED);
  }

  @Override
  List<String> sources() {
    return List.of(
        "%senum %s%s { %s }"
            .formatted(
                head(own == null ? "" : "@JsonEnum(naming = " + own.source() + ")"),
                name,
                parentAfter(" implements"),
                CONSTANTS.stream().map(Constant::name).collect(Collectors.joining(", "))));
  }

  Leaf leaf() {
    return new Leaf(name, name, "", dice -> sample(dice.pick(CONSTANTS)));
  }

  private Sample sample(Constant constant) {
    String text = naming == Naming.AS_DECLARED ? constant.name : naming.spell(constant.words);
    return Sample.of(name + "." + constant.name, new TextNode(text))
        .showingIf(
            !text.equals(constant.name),
            own == null ? Feature.PACKAGE_ENUM_NAMING : Feature.ENUM_NAMING);
  }
}
