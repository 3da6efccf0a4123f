package dev.precast.processor.read;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.Naming;
import dev.precast.processor.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;

/** The way from Java's names to JSON's. */
final class JsonNames {
  private JsonNames() {}

  /** Returns an interface accessor's name without {@code get} or {@code is}. */
  static String property(Accessor accessor) {
    String name = accessor.name();
    boolean isBoolean =
        accessor.type().kind() == TypeKind.BOOLEAN || accessor.type().is("java.lang.Boolean");
    int prefix = name.startsWith("get") ? 3 : isBoolean && name.startsWith("is") ? 2 : 0;
    if (prefix == 0 || name.length() == prefix || !Character.isUpperCase(name.charAt(prefix))) {
      return name;
    }
    String rest = name.substring(prefix);
    // As in JavaBeans, getURL() is the property URL.
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** Returns the written name and then the aliases, given any {@link JsonMember}. */
  static List<String> of(String name, Naming naming, Optional<Mark> member) {
    return given(spell(name, naming), member);
  }

  /** Does the same for an enum's constant. */
  static List<String> ofConstant(String name, Naming naming, Optional<Mark> member) {
    List<String> words =
        Words.split(name).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    String spelled =
        switch (words.isEmpty() ? Naming.AS_DECLARED : naming) {
          case AS_DECLARED -> name;
          case KEBAB_CASE -> String.join("-", words);
          case SNAKE_CASE -> String.join("_", words);
          case PASCAL_CASE -> Words.capitalize(camelCase(words));
          case CAMEL_CASE -> camelCase(words);
        };
    return given(spelled, member);
  }

  private static String camelCase(List<String> words) {
    return words.get(0).toLowerCase(Locale.ROOT)
        + words.stream().skip(1).map(Words::capitalize).collect(Collectors.joining());
  }

  private static List<String> given(String spelled, Optional<Mark> member) {
    List<String> names = new ArrayList<>();
    names.add(member.flatMap(mark -> mark.string("value")).orElse(spelled));
    member.ifPresent(mark -> names.addAll(mark.strings("aliases")));
    return names.stream().distinct().toList();
  }

  private static String spell(String name, Naming naming) {
    return switch (naming) {
      case AS_DECLARED -> name;
      case KEBAB_CASE -> Words.separate(name, "-").toLowerCase(Locale.ROOT);
      case SNAKE_CASE -> Words.separate(name, "_").toLowerCase(Locale.ROOT);
      case PASCAL_CASE -> Words.capitalize(name);
      case CAMEL_CASE ->
          // The words of homeURL keep their capitals, and those of PUT_CODE do not.
          name.chars().anyMatch(Character::isLowerCase)
              ? camelCase(Words.split(name))
              : ofConstant(name, naming, Optional.empty()).get(0);
    };
  }
}
