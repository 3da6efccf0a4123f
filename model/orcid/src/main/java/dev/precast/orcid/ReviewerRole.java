package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The part that a researcher had in a review. Any text is kept as it came, so compare with {@code
 * equals}, as for {@link Visibility}.
 */
@JsonScalar
public final class ReviewerRole extends Term {
  /** Led the panel. */
  public static final ReviewerRole CHAIR = new ReviewerRole("chair");

  /** Edited the publication. */
  public static final ReviewerRole EDITOR = new ReviewerRole("editor");

  /** Sat on the panel. */
  public static final ReviewerRole MEMBER = new ReviewerRole("member");

  /** Organized the review. */
  public static final ReviewerRole ORGANIZER = new ReviewerRole("organizer");

  /** Wrote the review. */
  public static final ReviewerRole REVIEWER = new ReviewerRole("reviewer");

  private static final ReviewerRole[] KNOWN = {CHAIR, EDITOR, MEMBER, ORGANIZER, REVIEWER};

  private ReviewerRole(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ReviewerRole of(String value) {
    ReviewerRole known = find(KNOWN, value);
    return known != null ? known : new ReviewerRole(value);
  }

  /** Returns the constants. */
  public static List<ReviewerRole> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
