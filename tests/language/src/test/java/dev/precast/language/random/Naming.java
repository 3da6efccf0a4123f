package dev.precast.language.random;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/** The rules of naming. They are given a name's words, and so never have to divide one. */
enum Naming {
  AS_DECLARED,
  KEBAB_CASE,
  SNAKE_CASE,
  PASCAL_CASE,
  CAMEL_CASE;

  static Naming any(Dice dice) {
    return dice.pick(List.of(values()));
  }

  String source() {
    return "Naming." + name();
  }

  /**
   * Spells a name that is declared in camel case, or a constant whose words are in small letters.
   */
  String spell(List<String> words) {
    String pascal = words.stream().map(Naming::capitalized).collect(joining());
    return switch (this) {
      case KEBAB_CASE -> String.join("-", words).toLowerCase(Locale.ROOT);
      case SNAKE_CASE -> String.join("_", words).toLowerCase(Locale.ROOT);
      case PASCAL_CASE -> pascal;
      case AS_DECLARED, CAMEL_CASE -> words.get(0) + pascal.substring(words.get(0).length());
    };
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
