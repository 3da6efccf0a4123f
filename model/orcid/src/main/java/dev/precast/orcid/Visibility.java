package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Who may see a part of a record. Any text is kept as it came, so compare with {@code equals}: API
 * 2.x's {@code "PUBLIC"} equals {@link #PUBLIC} and is another object.
 */
@JsonScalar
public final class Visibility extends Term {
  /** Everyone. */
  public static final Visibility PUBLIC = new Visibility("public");

  /** The parties that the researcher trusts. */
  public static final Visibility LIMITED = new Visibility("limited");

  /** Only the registered user. */
  public static final Visibility REGISTERED_ONLY = new Visibility("registered-only");

  /** Only the researcher and the item's source. */
  public static final Visibility PRIVATE = new Visibility("private");

  private static final Visibility[] KNOWN = {PUBLIC, LIMITED, REGISTERED_ONLY, PRIVATE};

  private Visibility(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static Visibility of(String value) {
    Visibility known = find(KNOWN, value);
    return known != null ? known : new Visibility(value);
  }

  /** Returns the terms that ORCID's schema defines. */
  public static List<Visibility> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
