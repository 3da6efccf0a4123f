package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The format of a citation. Any text is kept as it came, so compare with {@code equals}, as for
 * {@link Visibility}.
 */
@JsonScalar
public final class CitationType extends Term {
  /** BibTeX. */
  public static final CitationType BIBTEX = new CitationType("bibtex");

  /** RIS, which reference managers exchange. */
  public static final CitationType RIS = new CitationType("ris");

  /** Text in the APA's style. */
  public static final CitationType FORMATTED_APA = new CitationType("formatted-apa");

  /** Text in the Chicago style. */
  public static final CitationType FORMATTED_CHICAGO = new CitationType("formatted-chicago");

  /** Text in the Harvard style. */
  public static final CitationType FORMATTED_HARVARD = new CitationType("formatted-harvard");

  /** Text in the IEEE's style. */
  public static final CitationType FORMATTED_IEEE = new CitationType("formatted-ieee");

  /** Text in the MLA's style. */
  public static final CitationType FORMATTED_MLA = new CitationType("formatted-mla");

  /** Text in the Vancouver style. */
  public static final CitationType FORMATTED_VANCOUVER = new CitationType("formatted-vancouver");

  /** Text in any other style. */
  public static final CitationType FORMATTED_UNSPECIFIED =
      new CitationType("formatted-unspecified");

  private static final CitationType[] KNOWN = {
    BIBTEX,
    RIS,
    FORMATTED_APA,
    FORMATTED_CHICAGO,
    FORMATTED_HARVARD,
    FORMATTED_IEEE,
    FORMATTED_MLA,
    FORMATTED_VANCOUVER,
    FORMATTED_UNSPECIFIED
  };

  private CitationType(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static CitationType of(String value) {
    CitationType known = find(KNOWN, value);
    return known != null ? known : new CitationType(value);
  }

  /** Returns the constants. */
  public static List<CitationType> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
