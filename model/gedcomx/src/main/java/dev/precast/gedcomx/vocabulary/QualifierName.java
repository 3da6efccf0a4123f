package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** What a qualifier says about the fact, name part or source reference that holds it. */
@JsonScalar
public final class QualifierName extends Term {
  private static final Vocabulary<QualifierName> KNOWN = new Vocabulary<>(QualifierName::new);

  // Of a fact.
  public static final QualifierName AGE = KNOWN.define("Age");
  public static final QualifierName CAUSE = KNOWN.define("Cause");
  public static final QualifierName NON_CONSENSUAL = KNOWN.define("NonConsensual");
  public static final QualifierName RELIGION = KNOWN.define("Religion");
  public static final QualifierName TRANSPORT = KNOWN.define("Transport");

  // Of a name part.
  public static final QualifierName CHARACTERISTIC = KNOWN.define("Characteristic");
  public static final QualifierName FAMILIAR = KNOWN.define("Familiar");
  public static final QualifierName FAMILY = KNOWN.define("Family");
  public static final QualifierName GEOGRAPHIC = KNOWN.define("Geographic");
  public static final QualifierName MAIDEN = KNOWN.define("Maiden");
  public static final QualifierName MATRONYMIC = KNOWN.define("Matronymic");
  public static final QualifierName MIDDLE = KNOWN.define("Middle");
  public static final QualifierName OCCUPATIONAL = KNOWN.define("Occupational");
  public static final QualifierName PARTICLE = KNOWN.define("Particle");
  public static final QualifierName PATRONYMIC = KNOWN.define("Patronymic");
  public static final QualifierName POSTNOM = KNOWN.define("Postnom");
  public static final QualifierName PRIMARY = KNOWN.define("Primary");
  public static final QualifierName RELIGIOUS = KNOWN.define("Religious");
  public static final QualifierName ROOT_NAME = KNOWN.define("RootName");
  public static final QualifierName SECONDARY = KNOWN.define("Secondary");
  public static final QualifierName TITLE = KNOWN.define("Title");

  // Of a source reference.
  public static final QualifierName CHARACTER_REGION = KNOWN.define("CharacterRegion");
  public static final QualifierName RECTANGLE_REGION = KNOWN.define("RectangleRegion");
  public static final QualifierName TIME_REGION = KNOWN.define("TimeRegion");
  public static final QualifierName PAGE = KNOWN.define("Page");

  private QualifierName(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static QualifierName of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<QualifierName> known() {
    return KNOWN.terms();
  }
}
