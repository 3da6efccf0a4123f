package dev.precast.gedcomx.familysearch;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * A response that is one of the API's error bodies. The message is FamilySearch's own, on one line
 * and shortened if it is long; {@link #errors} has it whole.
 */
public final class FamilySearchApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // As text, because an exception is serializable and a model is not.
  private final String errors;

  FamilySearchApiException(List<FamilySearchError> errors) {
    super(JsonException.excerpt(describe(errors), 1_000));
    this.errors = codec().toJson(errors);
  }

  /** Returns the errors, of which there is at least one. */
  public List<FamilySearchError> errors() {
    return codec().read(errors);
  }

  private static JsonCodec<List<FamilySearchError>> codec() {
    return FamilySearchErrorJson.CODEC.with(JsonOptions.UNLIMITED).list();
  }

  private static String describe(List<FamilySearchError> errors) {
    List<String> texts = new ArrayList<>();
    for (FamilySearchError error : errors) {
      String message = error.message();
      String label = error.label();
      if (message != null && !message.isEmpty()) {
        texts.add(message);
      } else if (label != null && !label.isEmpty()) {
        texts.add(label);
      } else {
        texts.add(error.code() == null ? "An error without a message" : "Error " + error.code());
      }
    }
    return String.join("; ", texts);
  }
}
