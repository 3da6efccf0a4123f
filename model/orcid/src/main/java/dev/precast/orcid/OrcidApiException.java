package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.JsonOptions;

/**
 * A response that is one of the API's error bodies. The message is ORCID's own, on one line and
 * shortened if it is long; {@link #error} has it whole.
 */
public final class OrcidApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // As text, because an exception is serializable and a model is not.
  private final String body;

  OrcidApiException(OrcidError error) {
    super(JsonException.excerpt(error.message(), 1_000));
    this.body = OrcidErrorJson.CODEC.with(JsonOptions.UNLIMITED).toJson(error);
  }

  /** Returns the body, with its codes and messages. */
  public OrcidError error() {
    return OrcidErrorJson.CODEC.with(JsonOptions.UNLIMITED).read(body);
  }
}
