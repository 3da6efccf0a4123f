package dev.precast.jsonapi.impl;

import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.JsonApiRequestException;

/** The errors for requests, with the status and the source that the specification asks for. */
public final class Refusals {
  private Refusals() {}

  public static JsonApiRequestException ofParameter(String name, String detail) {
    return new JsonApiRequestException(
        ApiError.of(400, "Invalid query parameter").withDetail(detail).withParameter(name));
  }

  public static JsonApiRequestException ofContentType(String detail) {
    return new JsonApiRequestException(
        ApiError.of(415, "Unsupported media type").withDetail(detail).withHeader("Content-Type"));
  }

  public static JsonApiRequestException ofAccept(String detail) {
    return new JsonApiRequestException(
        ApiError.of(406, "Not acceptable").withDetail(detail).withHeader("Accept"));
  }

  /** Returns the cause for a {@code JsonException} about an id that is not a client's to choose. */
  public static JsonApiRequestException forbidden() {
    return new JsonApiRequestException(ApiError.of(403, "Forbidden"));
  }

  /**
   * Returns the cause for a {@code JsonException} about a type or an id that is not the right one.
   */
  public static JsonApiRequestException conflict() {
    return new JsonApiRequestException(ApiError.of(409, "Conflict"));
  }
}
