package dev.precast.orcid;

/** A response that is one of the API's error bodies. The message is ORCID's own. */
public final class OrcidApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // As text, because an exception is serializable and a model is not.
  private final String body;

  OrcidApiException(OrcidError error) {
    super(error.message());
    this.body = OrcidErrorJson.CODEC.toJson(error);
  }

  /** Returns the body, with its codes and messages. */
  public OrcidError error() {
    return OrcidErrorJson.CODEC.read(body);
  }
}
