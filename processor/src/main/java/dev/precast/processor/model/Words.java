package dev.precast.processor.model;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a camel-case name. */
public final class Words {
  /**
   * Before a capital that follows a small letter or digit, or that ends a run and starts a word.
   */
  private static final Pattern BOUNDARY =
      Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private Words() {}

  /** Returns {@code home-URL-Text} for {@code homeURLText} and a hyphen. */
  public static String separate(String name, String separator) {
    return BOUNDARY.matcher(name).replaceAll(separator);
  }

  /**
   * Returns the words of a name such as {@code IN_PROGRESS}, {@code put_code} or {@code homeURL}.
   */
  public static List<String> split(String name) {
    // In a name that is all capitals, such as S3A, a digit does not end a word.
    boolean isAllCapitals = name.chars().noneMatch(Character::isLowerCase);
    return Stream.of((isAllCapitals ? name : separate(name, "_")).split("_", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  public static String capitalize(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
