package dev.precast.gedcomx;

import dev.precast.Violation;
import java.util.List;

/**
 * Checks a document against the GEDCOM X conceptual model. The {@linkplain Violation#rule rules}
 * are:
 *
 * <ul>
 *   <li>{@code required}: a required property is absent, null or an empty list. The pointer is
 *       where it should be.
 *   <li>{@code unique-id}: an earlier object has the same id.
 *   <li>{@code unresolved-reference}: no object has the id that a {@code #fragment} names.
 *   <li>{@code reference-type}: a {@code #fragment} leads to the wrong type of object.
 *   <li>{@code coordinate-pair}: a place has a latitude or a longitude, but not both.
 *   <li>{@code coordinate-range}: a latitude is beyond 90 degrees, or a longitude beyond 180.
 *   <li>{@code identifier-array}: an identifier of a known type is a string, not an array.
 *   <li>{@code formal-date}: a formal date is malformed.
 * </ul>
 */
public final class GedcomxValidator {
  private GedcomxValidator() {}

  /**
   * Returns every violation, or an empty list. References out of the document are not followed. To
   * keep the work linear, pointers of more than about 250 characters are listed only until they add
   * up to a million.
   */
  public static List<Violation> validate(Gedcomx document) {
    Checker checker = new Checker(new Fragments(document, new Fragments.Collector()));
    Walker.walk(document, checker);
    return checker.violations();
  }
}
