package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** The kind of an identifier, and its key in an identifier map. */
@JsonScalar
public final class IdentifierType extends Term implements Comparable<IdentifierType> {
  private static final Vocabulary<IdentifierType> KNOWN = new Vocabulary<>(IdentifierType::new);

  public static final IdentifierType PRIMARY = KNOWN.define("Primary");
  public static final IdentifierType AUTHORITY = KNOWN.define("Authority");
  public static final IdentifierType DEPRECATED = KNOWN.define("Deprecated");
  public static final IdentifierType PERSISTENT = KNOWN.define("Persistent");

  /** The key {@code "$"}, which holds the identifiers that have no type. */
  public static final IdentifierType UNTYPED = new IdentifierType("$");

  private IdentifierType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static IdentifierType of(String value) {
    return value.equals(UNTYPED.value()) ? UNTYPED : KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<IdentifierType> known() {
    return KNOWN.terms();
  }

  /** Orders types by their text, which also keeps a hash map fast when keys collide. */
  @Override
  public int compareTo(IdentifierType other) {
    return value().compareTo(other.value());
  }
}
