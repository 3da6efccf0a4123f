package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A contributor's place in the list of authors. Any text is kept as it came, so compare with {@code
 * equals}, as for {@link Visibility}.
 */
@JsonScalar
public final class ContributorSequence extends Term {
  /** The first author. */
  public static final ContributorSequence FIRST = new ContributorSequence("first");

  /** Any other. */
  public static final ContributorSequence ADDITIONAL = new ContributorSequence("additional");

  private static final ContributorSequence[] KNOWN = {FIRST, ADDITIONAL};

  private ContributorSequence(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ContributorSequence of(String value) {
    ContributorSequence known = find(KNOWN, value);
    return known != null ? known : new ContributorSequence(value);
  }

  /** Returns the constants. */
  public static List<ContributorSequence> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
