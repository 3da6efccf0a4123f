package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a contributor did: one of ORCID's own words, or the URI of a role in CRediT, the taxonomy of
 * contributor roles. Any text is kept as it came, so compare with {@code equals}, as for {@link
 * Visibility}.
 */
@JsonScalar
public final class ContributorRole extends Term {
  private static final String CREDIT = "http://credit.niso.org/contributor-roles/";

  /** ORCID's {@code assignee}, for a work. */
  public static final ContributorRole ASSIGNEE = new ContributorRole("assignee");

  /** ORCID's {@code author}, for a work. */
  public static final ContributorRole AUTHOR = new ContributorRole("author");

  /** ORCID's {@code chair-or-translator}, for a work. */
  public static final ContributorRole CHAIR_OR_TRANSLATOR =
      new ContributorRole("chair-or-translator");

  /** ORCID's {@code co-inventor}, for a work. */
  public static final ContributorRole CO_INVENTOR = new ContributorRole("co-inventor");

  /** ORCID's {@code co-investigator}, for a work. */
  public static final ContributorRole CO_INVESTIGATOR = new ContributorRole("co-investigator");

  /** ORCID's {@code editor}, for a work. */
  public static final ContributorRole EDITOR = new ContributorRole("editor");

  /** ORCID's {@code graduate-student}, for a work. */
  public static final ContributorRole GRADUATE_STUDENT = new ContributorRole("graduate-student");

  /** ORCID's {@code other-inventor}, for a work. */
  public static final ContributorRole OTHER_INVENTOR = new ContributorRole("other-inventor");

  /** ORCID's {@code postdoctoral-researcher}, for a work. */
  public static final ContributorRole POSTDOCTORAL_RESEARCHER =
      new ContributorRole("postdoctoral-researcher");

  /** ORCID's {@code principal-investigator}, for a work. */
  public static final ContributorRole PRINCIPAL_INVESTIGATOR =
      new ContributorRole("principal-investigator");

  /** ORCID's {@code support-staff}, for a work. */
  public static final ContributorRole SUPPORT_STAFF = new ContributorRole("support-staff");

  /** ORCID's {@code co-lead}, for a funding. */
  public static final ContributorRole CO_LEAD = new ContributorRole("co-lead");

  /** ORCID's {@code lead}, for a funding. */
  public static final ContributorRole LEAD = new ContributorRole("lead");

  /** ORCID's {@code other-contribution}, for a funding. */
  public static final ContributorRole OTHER_CONTRIBUTION =
      new ContributorRole("other-contribution");

  /** ORCID's {@code supported-by}, for a funding. */
  public static final ContributorRole SUPPORTED_BY = new ContributorRole("supported-by");

  /** CRediT's {@code conceptualization}. */
  public static final ContributorRole CONCEPTUALIZATION =
      new ContributorRole(CREDIT + "conceptualization/");

  /** CRediT's {@code data-curation}. */
  public static final ContributorRole DATA_CURATION =
      new ContributorRole(CREDIT + "data-curation/");

  /** CRediT's {@code formal-analysis}. */
  public static final ContributorRole FORMAL_ANALYSIS =
      new ContributorRole(CREDIT + "formal-analysis/");

  /** CRediT's {@code funding-acquisition}. */
  public static final ContributorRole FUNDING_ACQUISITION =
      new ContributorRole(CREDIT + "funding-acquisition/");

  /** CRediT's {@code investigation}. */
  public static final ContributorRole INVESTIGATION =
      new ContributorRole(CREDIT + "investigation/");

  /** CRediT's {@code methodology}. */
  public static final ContributorRole METHODOLOGY = new ContributorRole(CREDIT + "methodology/");

  /** CRediT's {@code project-administration}. */
  public static final ContributorRole PROJECT_ADMINISTRATION =
      new ContributorRole(CREDIT + "project-administration/");

  /** CRediT's {@code resources}. */
  public static final ContributorRole RESOURCES = new ContributorRole(CREDIT + "resources/");

  /** CRediT's {@code software}. */
  public static final ContributorRole SOFTWARE = new ContributorRole(CREDIT + "software/");

  /** CRediT's {@code supervision}. */
  public static final ContributorRole SUPERVISION = new ContributorRole(CREDIT + "supervision/");

  /** CRediT's {@code validation}. */
  public static final ContributorRole VALIDATION = new ContributorRole(CREDIT + "validation/");

  /** CRediT's {@code visualization}. */
  public static final ContributorRole VISUALIZATION =
      new ContributorRole(CREDIT + "visualization/");

  /** CRediT's {@code writing-original-draft}. */
  public static final ContributorRole WRITING_ORIGINAL_DRAFT =
      new ContributorRole(CREDIT + "writing-original-draft/");

  /** CRediT's {@code writing-review-editing}. */
  public static final ContributorRole WRITING_REVIEW_EDITING =
      new ContributorRole(CREDIT + "writing-review-editing/");

  private static final ContributorRole[] KNOWN = {
    ASSIGNEE,
    AUTHOR,
    CHAIR_OR_TRANSLATOR,
    CO_INVENTOR,
    CO_INVESTIGATOR,
    EDITOR,
    GRADUATE_STUDENT,
    OTHER_INVENTOR,
    POSTDOCTORAL_RESEARCHER,
    PRINCIPAL_INVESTIGATOR,
    SUPPORT_STAFF,
    CO_LEAD,
    LEAD,
    OTHER_CONTRIBUTION,
    SUPPORTED_BY,
    CONCEPTUALIZATION,
    DATA_CURATION,
    FORMAL_ANALYSIS,
    FUNDING_ACQUISITION,
    INVESTIGATION,
    METHODOLOGY,
    PROJECT_ADMINISTRATION,
    RESOURCES,
    SOFTWARE,
    SUPERVISION,
    VALIDATION,
    VISUALIZATION,
    WRITING_ORIGINAL_DRAFT,
    WRITING_REVIEW_EDITING
  };

  private static final Pattern CREDIT_URI =
      Pattern.compile(
          "https?://credit\\.niso\\.org/contributor-roles/([^/]+)/?", Pattern.CASE_INSENSITIVE);

  private ContributorRole(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ContributorRole of(String value) {
    ContributorRole known = find(KNOWN, value);
    return known != null ? known : new ContributorRole(value);
  }

  /** Returns the constants. */
  public static List<ContributorRole> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }

  /** Returns whether this is the URI of a role in CRediT, with either scheme. */
  public boolean isCredit() {
    return CREDIT_URI.matcher(value()).matches();
  }

  /**
   * Returns a word to show for either sort of role, such as {@code "co-lead"} or {@code
   * "data-curation"}.
   */
  public String shortName() {
    Matcher uri = CREDIT_URI.matcher(meaning());
    return uri.matches() ? uri.group(1) : meaning();
  }
}
