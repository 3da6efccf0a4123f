package dev.precast.processor.model;

import java.util.regex.Pattern;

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

  public static String capitalize(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
