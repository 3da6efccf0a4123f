package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code /oauth/token}. Neither {@code toString} nor an error message shows the
 * tokens; the JSON that the codec writes has them.
 */
@JsonModel(naming = Naming.SNAKE_CASE)
public interface OrcidToken extends Extensible {
  /** Returns the token for the {@code Authorization} header. */
  @Redacted
  String accessToken();

  /** Returns the kind of token, which is {@code "bearer"}. */
  @Nullable String tokenType();

  /** Returns the token that gets a new access token. */
  @Redacted
  @Nullable String refreshToken();

  /** Returns for how many seconds the access token is valid. */
  @Nullable Long expiresIn();

  /** Returns what the token allows, with spaces between; see {@link #scopes()}. */
  @Nullable String scope();

  /** Returns the researcher's name, if a researcher signed in and the name is public. */
  @Nullable String name();

  /** Returns the researcher's bare iD, or null for a token of the application itself. */
  @Nullable String orcid();

  /** Returns the OpenID Connect token, which the scope {@code openid} asks for. */
  @Redacted
  @Nullable String idToken();

  /** Returns each of the scopes, such as {@code "/read-limited"}. */
  default List<String> scopes() {
    return Lists.present(
        Arrays.asList(Objects.toString(scope(), "").split("\\s+")),
        word -> word.isEmpty() ? null : word);
  }
}
