package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** How sure a contributor is of a conclusion. */
@JsonScalar
public final class ConfidenceLevel extends Term {
  private static final Vocabulary<ConfidenceLevel> KNOWN = new Vocabulary<>(ConfidenceLevel::new);

  public static final ConfidenceLevel HIGH = KNOWN.define("High");
  public static final ConfidenceLevel MEDIUM = KNOWN.define("Medium");
  public static final ConfidenceLevel LOW = KNOWN.define("Low");

  private ConfidenceLevel(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static ConfidenceLevel of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<ConfidenceLevel> known() {
    return KNOWN.terms();
  }
}
