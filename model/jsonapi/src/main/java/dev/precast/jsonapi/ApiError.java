package dev.precast.jsonapi;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.jsonapi.impl.Trees;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An error object. One that a server sent as a bare string has that string as its detail. */
public final class ApiError extends JsonView {
  ApiError(JsonValue json) {
    super(json);
  }

  /** Returns an error with an HTTP status and a summary that is the same for every occurrence. */
  public static ApiError of(int status, String title) {
    return new ApiError(Trees.NONE).withStatus(status).with("title", title);
  }

  /**
   * Returns the error for a request that could not be read or answered, which says where and why.
   * It is a 409 for a type or an id that the endpoint does not take, and otherwise a 400. For a
   * wrong include path it names the parameter.
   */
  public static ApiError of(JsonException exception) {
    Throwable cause = exception.getCause();
    ApiError error =
        cause instanceof JsonApiRequestException
            ? ((JsonApiRequestException) cause).error()
            : of(400, "Unreadable document");
    if (error.json.get("source") != null) {
      return error;
    }
    String detail = error.detail();
    return error
        .withDetail(detail != null ? detail : String.valueOf(exception.getMessage()))
        .withPointer(exception.pointer());
  }

  /** Returns a 400 for a validator's finding, whose rule becomes the code. */
  public static ApiError of(Violation violation) {
    return of(400, "Invalid document")
        .withCode(violation.rule())
        .withDetail(violation.message())
        .withPointer(violation.pointer());
  }

  /** Returns what identifies this occurrence. */
  public @Nullable String id() {
    return Trees.text(json, "id");
  }

  /** Returns the HTTP status, such as {@code "404"}, also where the server sent a number. */
  public @Nullable String status() {
    return Trees.text(json, "status");
  }

  /** Returns the status as a number, or 500 if the error has none that is one. */
  public int statusCode() {
    String status = status();
    return status != null && status.matches("[1-5][0-9][0-9]") ? Integer.parseInt(status) : 500;
  }

  /** Returns the application's own code. */
  public @Nullable String code() {
    return Trees.text(json, "code");
  }

  /** Returns the summary of this kind of problem. */
  public @Nullable String title() {
    return Trees.string(json, "title");
  }

  /** Returns the explanation of this occurrence. */
  public @Nullable String detail() {
    return json.kind() == JsonValue.Kind.STRING ? json.asString() : Trees.string(json, "detail");
  }

  /** Returns {@code source.pointer}: the JSON Pointer to the cause in the request's body. */
  public @Nullable String pointer() {
    return Trees.string(json.get("source"), "pointer");
  }

  /** Returns {@code source.parameter}: the query parameter at fault. */
  public @Nullable String parameter() {
    return Trees.string(json.get("source"), "parameter");
  }

  /** Returns {@code source.header}: the request header at fault. */
  public @Nullable String header() {
    return Trees.string(json.get("source"), "header");
  }

  /** Returns the links, which may be {@code about} and {@code type}. */
  public Links links() {
    return Links.from(json.get("links"));
  }

  /** Returns a copy with an id. */
  public ApiError withId(String id) {
    return with("id", id);
  }

  /** Returns a copy with an HTTP status. */
  public ApiError withStatus(int status) {
    return with("status", Integer.toString(status));
  }

  /** Returns a copy with the application's own code. */
  public ApiError withCode(String code) {
    return with("code", code);
  }

  /** Returns a copy with an explanation. */
  public ApiError withDetail(String detail) {
    return with("detail", detail);
  }

  /** Returns a copy with {@code source.pointer}. */
  public ApiError withPointer(String pointer) {
    return withSource("pointer", pointer);
  }

  /** Returns a copy with {@code source.parameter}. */
  public ApiError withParameter(String parameter) {
    return withSource("parameter", parameter);
  }

  /** Returns a copy with {@code source.header}. */
  public ApiError withHeader(String header) {
    return withSource("header", header);
  }

  /** Returns a copy with these links. */
  public ApiError withLinks(Links links) {
    return new ApiError(Trees.with(asObject(), "links", links.toValue()));
  }

  /** Returns a copy with this meta. */
  public ApiError withMeta(Map<String, JsonValue> meta) {
    return new ApiError(Trees.withMeta(asObject(), meta));
  }

  private ApiError withSource(String name, String value) {
    JsonValue source = Trees.with(json.get("source"), name, value);
    return new ApiError(Trees.with(asObject(), "source", source));
  }

  private ApiError with(String name, String value) {
    return new ApiError(Trees.with(asObject(), name, value));
  }

  private JsonValue asObject() {
    return json.kind() == JsonValue.Kind.STRING ? Trees.with(null, "detail", json) : json;
  }
}
