package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** The place of a part within a name. */
@JsonScalar
public final class NamePartType extends Term {
  private static final Vocabulary<NamePartType> KNOWN = new Vocabulary<>(NamePartType::new);

  public static final NamePartType PREFIX = KNOWN.define("Prefix");
  public static final NamePartType GIVEN = KNOWN.define("Given");
  public static final NamePartType SURNAME = KNOWN.define("Surname");
  public static final NamePartType SUFFIX = KNOWN.define("Suffix");

  private NamePartType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static NamePartType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<NamePartType> known() {
    return KNOWN.terms();
  }
}
