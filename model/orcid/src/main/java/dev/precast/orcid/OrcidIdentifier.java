package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** How a response names a researcher or an application: the schema's {@code OrcidId}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidIdentifier extends Extensible {
  /** Returns the full form, such as {@code "https://orcid.org/0000-0002-1825-0097"}. */
  @Nullable String uri();

  /** Returns the bare form: an iD, or a client id such as {@code "APP-1X3D"}. */
  @Nullable String path();

  /** Returns the registry's host, such as {@code "orcid.org"}. */
  @Nullable String host();

  /**
   * Parses the path, or the URI if there is no path.
   *
   * @throws IllegalArgumentException if it is not an iD with the right check digit
   */
  default OrcidId orcidId() {
    String text = path() != null ? path() : uri();
    return OrcidId.parse(text == null ? "" : text);
  }
}
