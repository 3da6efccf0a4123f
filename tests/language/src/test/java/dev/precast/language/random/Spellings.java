package dev.precast.language.random;

import dev.precast.language.random.Member.Presence;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Draws how a member's accessor is spelled, and works out its setter's name and its JSON name. */
final class Spellings {
  /** What a member shows only if its JSON name comes from its accessor. */
  static final Set<Feature> OF_JSON_NAMES = Set.of(Feature.CAMEL_CASE, Feature.PACKAGE_NAMING);

  private Spellings() {}

  static void spell(Model model, Member member, List<String> words, Dice dice) {
    List<String> named = words;
    if (model.naming() == Naming.CAMEL_CASE && words.size() > 1 && dice.oneIn(2)) {
      member.accessor = Naming.SNAKE_CASE.spell(words);
      member.name = member.accessor;
      named = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
      member.features.add(Feature.CAMEL_CASE);
    } else if (mayAsk(model, member) && !dice.oneIn(4)) {
      named = prefix("is", model, member, words);
      member.features.add(Feature.IS_PREFIX);
    } else if (dice.oneIn(5)) {
      named = prefix("get", model, member, words);
    } else if (Names.isAwkward(member.name)) {
      member.features.add(Feature.AWKWARD_MEMBER_NAME);
    }
    member.jsonName = model.naming().spell(named);
    if (model.own.naming() == null && !member.jsonName.equals(member.name)) {
      member.features.add(Feature.PACKAGE_NAMING);
    }
    if (model.isTuple) {
      member.features.removeAll(OF_JSON_NAMES);
    }
  }

  /** An {@code isX()} gets a note unless something says what becomes of its prefix. */
  private static boolean mayAsk(Model model, Member member) {
    return member.type.source().equals("Boolean")
        && member.presence != Presence.OPTIONAL
        && member.presence != Presence.PATCH
        && model.statesPrefixes();
  }

  /** Puts a prefix before the accessor, and returns the words of the member's name. */
  private static List<String> prefix(
      String prefix, Model model, Member member, List<String> words) {
    List<String> prefixed = Stream.concat(Stream.of(prefix), words.stream()).toList();
    member.accessor = Naming.AS_DECLARED.spell(prefixed);
    if (model.stripsPrefixes()) {
      member.features.add(Feature.PREFIX_STRIPPED);
      return words;
    }
    member.name = member.accessor;
    if (!model.isRecord) {
      member.features.add(
          model.own.stripsPrefixes() == null ? Feature.PACKAGE_PREFIXES : Feature.PREFIX_KEPT);
    }
    return prefixed;
  }
}
