package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/**
 * A term of FamilySearch's extensions. They are one vocabulary, since some serve several members.
 */
@JsonScalar
public final class FamilySearchTerm extends Term {
  private static final Vocabulary<FamilySearchTerm> KNOWN = new Vocabulary<>(FamilySearchTerm::new);

  // The operation of a change.
  public static final FamilySearchTerm CREATE = platform("Create");
  public static final FamilySearchTerm READ = platform("Read");
  public static final FamilySearchTerm UPDATE = platform("Update");
  public static final FamilySearchTerm DELETE = platform("Delete");
  public static final FamilySearchTerm MERGE = platform("Merge");
  public static final FamilySearchTerm UNMERGE = platform("Unmerge");
  public static final FamilySearchTerm RESTORE = platform("Restore");

  // The status of a match, or the screening state of an artifact.
  public static final FamilySearchTerm PENDING = platform("Pending");
  public static final FamilySearchTerm ACCEPTED = platform("Accepted");
  public static final FamilySearchTerm REJECTED = platform("Rejected");
  public static final FamilySearchTerm RESTRICTED = platform("Restricted");

  // The kind of an artifact.
  public static final FamilySearchTerm DOCUMENT = platform("Document");
  public static final FamilySearchTerm PHOTO = platform("Photo");
  public static final FamilySearchTerm STORY = platform("Story");

  // The order of a name.
  public static final FamilySearchTerm EUROTYPIC = platform("Eurotypic");
  public static final FamilySearchTerm SINOTYPIC = platform("Sinotypic");

  // The type of an ordinance.
  public static final FamilySearchTerm BAPTISM = ordinance("Baptism");
  public static final FamilySearchTerm CONFIRMATION = ordinance("Confirmation");
  public static final FamilySearchTerm INITIATORY = ordinance("Initiatory");
  public static final FamilySearchTerm ENDOWMENT = ordinance("Endowment");
  public static final FamilySearchTerm SEALING_TO_SPOUSE = ordinance("SealingToSpouse");
  public static final FamilySearchTerm SEALING_CHILD_TO_PARENTS =
      ordinance("SealingChildToParents");

  private FamilySearchTerm(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static FamilySearchTerm of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that FamilySearch defines. */
  public static List<FamilySearchTerm> known() {
    return KNOWN.terms();
  }

  private static FamilySearchTerm platform(String name) {
    return KNOWN.defineUri("http://familysearch.org/v1/" + name);
  }

  private static FamilySearchTerm ordinance(String name) {
    return KNOWN.defineUri("http://lds.org/" + name);
  }
}
