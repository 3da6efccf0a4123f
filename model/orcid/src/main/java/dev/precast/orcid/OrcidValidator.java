package dev.precast.orcid;

import dev.precast.JsonValue;
import dev.precast.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Gives the verdict of the ORCID 3.0 person schema, with its formats enforced. A violation's rule
 * is the schema's keyword: {@code type}, {@code required}, {@code enum} or {@code format}.
 *
 * <p>The schema is stricter than the API: a real response with an e-mail address breaks it, and
 * reads all the same.
 */
public final class OrcidValidator {
  private OrcidValidator() {}

  /** Returns every violation in a {@code /person} body, in the document's order. */
  public static List<Violation> validate(JsonValue person) {
    return violations(PersonSchema.PERSON, person);
  }

  /**
   * Returns every violation in the iD and the person of a {@code /record} body, which must have
   * both. The schema says nothing of the rest.
   */
  public static List<Violation> validateRecord(JsonValue record) {
    return violations(PersonSchema.RECORD, record);
  }

  private static List<Violation> violations(Shape shape, JsonValue document) {
    List<Violation> found = new ArrayList<>();
    shape.check(document, "", found);
    return Collections.unmodifiableList(found);
  }
}
