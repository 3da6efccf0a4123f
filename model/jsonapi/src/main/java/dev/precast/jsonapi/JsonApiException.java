package dev.precast.jsonapi;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown on asking for primary data or a related resource that the document does not have. */
public final class JsonApiException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<ApiError> errors;

  JsonApiException(String message) {
    this(message, null);
  }

  JsonApiException(String message, @Nullable List<ApiError> errors) {
    super(message);
    this.errors = errors;
  }

  /** Returns the errors that the server sent in place of data, if it sent any. */
  public List<ApiError> errors() {
    return errors == null ? Collections.emptyList() : errors;
  }
}
