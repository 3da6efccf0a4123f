package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** What happened at an event. */
@JsonScalar
public final class EventType extends Term {
  private static final Vocabulary<EventType> KNOWN = new Vocabulary<>(EventType::new);

  public static final EventType ADOPTION = KNOWN.define("Adoption");
  public static final EventType ADULT_CHRISTENING = KNOWN.define("AdultChristening");
  public static final EventType ANNULMENT = KNOWN.define("Annulment");
  public static final EventType BAPTISM = KNOWN.define("Baptism");
  public static final EventType BAR_MITZVAH = KNOWN.define("BarMitzvah");
  public static final EventType BAT_MITZVAH = KNOWN.define("BatMitzvah");
  public static final EventType BIRTH = KNOWN.define("Birth");
  public static final EventType BLESSING = KNOWN.define("Blessing");
  public static final EventType BURIAL = KNOWN.define("Burial");
  public static final EventType CENSUS = KNOWN.define("Census");
  public static final EventType CHRISTENING = KNOWN.define("Christening");
  public static final EventType CIRCUMCISION = KNOWN.define("Circumcision");
  public static final EventType CONFIRMATION = KNOWN.define("Confirmation");
  public static final EventType CREMATION = KNOWN.define("Cremation");
  public static final EventType DEATH = KNOWN.define("Death");
  public static final EventType DIVORCE = KNOWN.define("Divorce");
  public static final EventType DIVORCE_FILING = KNOWN.define("DivorceFiling");
  public static final EventType EDUCATION = KNOWN.define("Education");
  public static final EventType EMIGRATION = KNOWN.define("Emigration");
  public static final EventType ENGAGEMENT = KNOWN.define("Engagement");
  public static final EventType EXCOMMUNICATION = KNOWN.define("Excommunication");
  public static final EventType FIRST_COMMUNION = KNOWN.define("FirstCommunion");
  public static final EventType FUNERAL = KNOWN.define("Funeral");
  public static final EventType IMMIGRATION = KNOWN.define("Immigration");
  public static final EventType LAND_TRANSACTION = KNOWN.define("LandTransaction");
  public static final EventType MARRIAGE = KNOWN.define("Marriage");
  public static final EventType MILITARY_AWARD = KNOWN.define("MilitaryAward");
  public static final EventType MILITARY_DISCHARGE = KNOWN.define("MilitaryDischarge");
  public static final EventType MISSION = KNOWN.define("Mission");
  public static final EventType MOVE_FROM = KNOWN.define("MoveFrom");
  public static final EventType MOVE_TO = KNOWN.define("MoveTo");
  public static final EventType NATURALIZATION = KNOWN.define("Naturalization");
  public static final EventType ORDINATION = KNOWN.define("Ordination");
  public static final EventType RETIREMENT = KNOWN.define("Retirement");

  private EventType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static EventType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<EventType> known() {
    return KNOWN.terms();
  }
}
