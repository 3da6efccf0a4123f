package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** The part that a person took in an event. */
@JsonScalar
public final class EventRoleType extends Term {
  private static final Vocabulary<EventRoleType> KNOWN = new Vocabulary<>(EventRoleType::new);

  public static final EventRoleType PRINCIPAL = KNOWN.define("Principal");
  public static final EventRoleType PARTICIPANT = KNOWN.define("Participant");
  public static final EventRoleType OFFICIAL = KNOWN.define("Official");
  public static final EventRoleType WITNESS = KNOWN.define("Witness");

  private EventRoleType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static EventRoleType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<EventRoleType> known() {
    return KNOWN.terms();
  }
}
