package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** Whether a field's value is the record's own text or an interpretation of it. */
@JsonScalar
public final class FieldValueType extends Term {
  private static final Vocabulary<FieldValueType> KNOWN = new Vocabulary<>(FieldValueType::new);

  public static final FieldValueType ORIGINAL = KNOWN.define("Original");
  public static final FieldValueType INTERPRETED = KNOWN.define("Interpreted");

  private FieldValueType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static FieldValueType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<FieldValueType> known() {
    return KNOWN.terms();
  }
}
