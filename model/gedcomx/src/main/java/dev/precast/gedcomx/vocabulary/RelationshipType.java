package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** How two persons are related. A directed type runs from the first person to the second. */
@JsonScalar
public final class RelationshipType extends Term {
  private static final Vocabulary<RelationshipType> KNOWN = new Vocabulary<>(RelationshipType::new);

  public static final RelationshipType ANCESTOR_DESCENDANT = KNOWN.define("AncestorDescendant");
  public static final RelationshipType COUPLE = KNOWN.define("Couple");
  public static final RelationshipType ENSLAVED_BY = KNOWN.define("EnslavedBy");
  public static final RelationshipType GODPARENT = KNOWN.define("Godparent");
  public static final RelationshipType PARENT_CHILD = KNOWN.define("ParentChild");

  private RelationshipType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static RelationshipType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<RelationshipType> known() {
    return KNOWN.terms();
  }
}
