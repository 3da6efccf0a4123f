package dev.precast.orcid;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/**
 * The body of a failed request. The API fills the first five members; a refused access token gives
 * the last two.
 */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidError extends Extensible {
  /** Returns the HTTP status. */
  @Nullable Integer responseCode();

  /** Returns what went wrong, in detail. */
  @Nullable String developerMessage();

  /** Returns what went wrong, in words for the user. */
  @Nullable String userMessage();

  /** Returns ORCID's own number for the error. */
  @Nullable Integer errorCode();

  /** Returns the address of a page about the error. */
  @Nullable String moreInfo();

  /** Returns the OAuth error, such as {@code "invalid_token"}. */
  @Nullable String error();

  /** Returns the explanation of the OAuth error. */
  @JsonMember("error_description")
  @Nullable String errorDescription();

  /**
   * Returns the most detailed of the messages, or the whole body if it has none. Some endpoints
   * spell the explanation {@code error-description}, which counts too, and is in the extras.
   */
  default String message() {
    JsonValue extra = extras().get("error-description");
    String hyphenated =
        extra != null && extra.kind() == JsonValue.Kind.STRING ? extra.asString() : null;
    for (String text :
        new String[] {developerMessage(), userMessage(), errorDescription(), hyphenated, error()}) {
      if (text != null && !text.isEmpty()) {
        return text;
      }
    }
    return OrcidErrorJson.CODEC.with(JsonOptions.UNLIMITED).toJson(this);
  }
}
