package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** How a person came by a name. */
@JsonScalar
public final class NameType extends Term {
  private static final Vocabulary<NameType> KNOWN = new Vocabulary<>(NameType::new);

  public static final NameType BIRTH_NAME = KNOWN.define("BirthName");
  public static final NameType MARRIED_NAME = KNOWN.define("MarriedName");
  public static final NameType ALSO_KNOWN_AS = KNOWN.define("AlsoKnownAs");
  public static final NameType NICKNAME = KNOWN.define("Nickname");
  public static final NameType ADOPTIVE_NAME = KNOWN.define("AdoptiveName");
  public static final NameType FORMAL_NAME = KNOWN.define("FormalName");
  public static final NameType RELIGIOUS_NAME = KNOWN.define("ReligiousName");

  private NameType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static NameType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<NameType> known() {
    return KNOWN.terms();
  }
}
