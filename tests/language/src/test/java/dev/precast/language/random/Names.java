package dev.precast.language.random;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives out each name once, and often one that generated code uses for something else. */
final class Names {
  private static final List<String> TYPES =
      List.of(
          "Name",
          "Names",
          "Input",
          "Output",
          "Values",
          "Impl",
          "Codec",
          "Builder",
          "Lazy",
          "Keys",
          "Locale",
          "Times",
          "List",
          "Kind",
          "DateTimeFormatter",
          "Nesting");
  private static final List<String> MEMBERS =
      List.of(
          "in",
          "out",
          "seen",
          "value",
          "source",
          "from",
          "java",
          "dev",
          "hash",
          "draft",
          "yield",
          "more",
          "count",
          "found",
          "chosen",
          "name",
          "first",
          "verdicts",
          "seconds",
          "parsed",
          "tag",
          "index",
          "text");

  private final Dice dice;
  private final Set<String> taken = new HashSet<>();

  Names(Dice dice) {
    this.dice = dice;
  }

  static boolean isAwkward(String name) {
    return TYPES.contains(name) || MEMBERS.contains(name);
  }

  String type(String stem) {
    return fresh(TYPES, stem);
  }

  /** Returns the words of a member's name. */
  List<String> member() {
    String last = fresh(MEMBERS, "Text");
    return isAwkward(last) ? List.of(last) : List.of("home", "URL", last);
  }

  private String fresh(List<String> awkward, String stem) {
    String name = dice.pick(awkward);
    name = !dice.oneIn(3) && !taken.contains(name) ? name : stem + taken.size();
    taken.add(name);
    return name;
  }
}
