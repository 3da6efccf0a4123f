package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A kind of peer review. Any text is kept as it came, so compare with {@code equals}, as for {@link
 * Visibility}.
 */
@JsonScalar
public final class ReviewType extends Term {
  /** An assessment after publication. */
  public static final ReviewType EVALUATION = new ReviewType("evaluation");

  /** An assessment before publication or funding. */
  public static final ReviewType REVIEW = new ReviewType("review");

  private static final ReviewType[] KNOWN = {EVALUATION, REVIEW};

  private ReviewType(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ReviewType of(String value) {
    ReviewType known = find(KNOWN, value);
    return known != null ? known : new ReviewType(value);
  }

  /** Returns the constants. */
  public static List<ReviewType> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
