package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** A person's gender. */
@JsonScalar
public final class GenderType extends Term {
  private static final Vocabulary<GenderType> KNOWN = new Vocabulary<>(GenderType::new);

  public static final GenderType MALE = KNOWN.define("Male");
  public static final GenderType FEMALE = KNOWN.define("Female");
  public static final GenderType INTERSEX = KNOWN.define("Intersex");
  public static final GenderType UNKNOWN = KNOWN.define("Unknown");

  private GenderType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static GenderType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<GenderType> known() {
    return KNOWN.terms();
  }
}
