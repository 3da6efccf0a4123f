package dev.precast.jsonapi;

import dev.precast.JsonValue;

/**
 * A request that a server must refuse, with the error to answer it with. Parsing a query and
 * judging a media type throw it, and so may a server's own code.
 *
 * <p>A fault in a request's body is a {@code JsonException}. {@link ApiError#of(JsonException)}
 * takes the error from its cause if that is one of these, as when a {@code @JsonCheck} throws one.
 */
public final class JsonApiRequestException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final JsonValue error;

  /** Makes an exception whose message is the error's detail, or else its title. */
  public JsonApiRequestException(ApiError error) {
    super(error.detail() != null ? error.detail() : error.title());
    this.error = error.toValue();
  }

  /** Returns the error, whose status is that of the response. */
  public ApiError error() {
    return new ApiError(error);
  }
}
