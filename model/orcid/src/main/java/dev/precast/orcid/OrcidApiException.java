package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.util.regex.Pattern;

/**
 * A response that is one of the API's error bodies. The message is ORCID's own, on one line and
 * shortened if it is long, and without a token that it repeats; {@link #error} has it whole.
 */
public final class OrcidApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * ORCID repeats what it refuses, as in "Invalid access token: ..." and "Access token expired:
   * ...".
   */
  private static final Pattern ECHOED_SECRET =
      Pattern.compile("(?i)((?:token|authorization code)[a-z ()]{0,20}: *)\\S+");

  // As text, because an exception is serializable and a model is not.
  private final String body;

  OrcidApiException(OrcidError error) {
    super(
        JsonException.excerpt(
            ECHOED_SECRET.matcher(error.message()).replaceAll("$1<redacted>"), 1_000));
    this.body = OrcidErrorJson.CODEC.with(JsonOptions.UNLIMITED).toJson(error);
  }

  /** Returns the body, with its codes and messages. */
  public OrcidError error() {
    return OrcidErrorJson.CODEC.with(JsonOptions.UNLIMITED).read(body);
  }
}
