package dev.precast.gedcomx;

import dev.precast.Violation;
import dev.precast.gedcomx.atom.AtomEntry;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.internal.Violations;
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
 *   <li>{@code identifier-array}: a primary, authority or deprecated identifier is a string, not an
 *       array.
 *   <li>{@code formal-date}: a formal date is malformed.
 *   <li>{@code text-type}: a document's text type is neither {@code plain} nor {@code xhtml}.
 *   <li>{@code email}: an agent's e-mail address is no {@code mailto:} URI with an address.
 *   <li>{@code phone}: an agent's phone is no {@code tel:}, {@code fax:} or {@code sms:} URI with a
 *       number.
 *   <li>{@code place-uri}: a place's identifier is in GEDCOM X's own namespace.
 *   <li>{@code entry-content}: the document in a feed's entry cannot be read.
 * </ul>
 *
 * <p>In a feed each entry is a document of its own, also if the feed was read as a {@link Gedcomx}.
 */
public final class GedcomxValidator {
  private GedcomxValidator() {}

  /**
   * Returns every violation, or an empty list. References out of the document are not followed. To
   * keep the work linear, pointers of more than about 250 characters are listed only until they add
   * up to a million.
   */
  public static List<Violation> validate(Gedcomx document) {
    Violations violations = new Violations();
    Checker.check(document, Location.ROOT, violations);
    return violations.toList();
  }

  /** Returns the violations in the documents of a feed's entries, with pointers into the feed. */
  public static List<Violation> validateFeed(AtomFeed feed) {
    Violations violations = new Violations();
    Location entries = Location.ROOT.member("entries");
    int index = 0;
    for (AtomEntry entry : feed.entries()) {
      Location at = entries.element(index++).member("content").member("gedcomx");
      Gedcomx document = entry.gedcomx();
      if (document != null) {
        Checker.check(document, at, violations);
      }
    }
    return violations.toList();
  }
}
