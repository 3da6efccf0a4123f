package dev.precast.jsonapi;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown on asking for primary data or a related resource that the document does not have. */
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
    return errors != null
        ? errors
        : JsonView.list(
            JsonValue.CODEC.with(JsonOptions.UNLIMITED).read(errorsAsJson), ApiError::new);
  }
}
