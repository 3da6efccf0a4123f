package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A kind of funding. Any text is kept as it came, so compare with {@code equals}, as for {@link
 * Visibility}.
 */
@JsonScalar
public final class FundingType extends Term {
  /** A prize that comes with money for research. */
  public static final FundingType AWARD = new FundingType("award");

  /** Commissioned work. */
  public static final FundingType CONTRACT = new FundingType("contract");

  /** Money for a project. */
  public static final FundingType GRANT = new FundingType("grant");

  /** Money for the researcher's own pay. */
  public static final FundingType SALARY_AWARD = new FundingType("salary-award");

  private static final FundingType[] KNOWN = {AWARD, CONTRACT, GRANT, SALARY_AWARD};

  private FundingType(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static FundingType of(String value) {
    FundingType known = find(KNOWN, value);
    return known != null ? known : new FundingType(value);
  }

  /** Returns the constants. */
  public static List<FundingType> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
