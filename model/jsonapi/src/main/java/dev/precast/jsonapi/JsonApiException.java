package dev.precast.jsonapi;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.jsonapi.impl.Trees;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown on asking for primary data, a related resource or a next page that cannot be had. */
public final class JsonApiException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<ApiError> errors;

  // An exception is serializable and an error is not, so a deserialized one has only this.
  private final String errorsAsJson;

  JsonApiException(String message) {
    this(message, Collections.emptyList());
  }

  JsonApiException(String message, List<ApiError> errors) {
    super(message);
    this.errors = errors;
    this.errorsAsJson = JsonView.array(errors).toString();
  }

  /** Returns the errors that the server sent in place of data, if it sent any. */
  public List<ApiError> errors() {
    if (errors != null) {
      return errors;
    }
    JsonValue saved = JsonValue.CODEC.with(JsonOptions.UNLIMITED).read(errorsAsJson);
    return JsonView.list(
        Trees.with(null, "errors", saved), "errors", (json, pointer) -> new ApiError(json));
  }
}
