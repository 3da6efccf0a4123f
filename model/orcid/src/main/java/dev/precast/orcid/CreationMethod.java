package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How a record was made. Any text is kept as it came, so compare with {@code equals}, as for {@link
 * Visibility}.
 */
@JsonScalar
public final class CreationMethod extends Term {
  /** By a member organization, through the API. */
  public static final CreationMethod API = new CreationMethod("API");

  /** By the researcher, who came to ORCID unprompted. */
  public static final CreationMethod DIRECT = new CreationMethod("DIRECT");

  /** By the researcher, whom a member's application sent. */
  public static final CreationMethod MEMBER_REFERRED = new CreationMethod("MEMBER_REFERRED");

  /** By the researcher, on ORCID's site. */
  public static final CreationMethod WEBSITE = new CreationMethod("WEBSITE");

  private static final CreationMethod[] KNOWN = {API, DIRECT, MEMBER_REFERRED, WEBSITE};

  private CreationMethod(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static CreationMethod of(String value) {
    CreationMethod known = find(KNOWN, value);
    return known != null ? known : new CreationMethod(value);
  }

  /** Returns the constants. */
  public static List<CreationMethod> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
