package dev.precast.examples;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.Violation;
import java.util.List;

/**
 * One format of the command line; {@link Main} lists them. For a document that it cannot use, a
 * method throws {@link JsonException} or {@link BadInputException}.
 */
interface Format {
  /** Returns the word that selects this format. */
  String name();

  /** Returns a few words for the help. */
  String description();

  /** Returns a few lines about what the document holds. */
  List<String> summary(byte[] json);

  /** Reads the document into the format's model, and writes that with the options. */
  String print(byte[] json, JsonOptions options);

  /** Returns all that the format's validator finds. */
  List<Violation> validate(byte[] json);

  /** Returns the commands that only this format has. */
  default List<Report> reports() {
    return List.of();
  }
}
