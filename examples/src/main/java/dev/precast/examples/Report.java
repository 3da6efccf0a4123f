package dev.precast.examples;

import java.util.List;
import java.util.function.Function;

/**
 * A command that only one format has.
 *
 * @param name the word that selects it
 * @param description a few words for the help
 * @param lines turns the input into the lines to print, and throws as {@link Format}'s methods do
 */
record Report(String name, String description, Function<byte[], List<String>> lines)
    implements Action {
  @Override
  public String word() {
    return name;
  }
}
