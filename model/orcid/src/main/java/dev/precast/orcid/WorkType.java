package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A kind of work. Any text is kept as it came, so compare with {@code equals}, as for {@link
 * Visibility}.
 */
@JsonScalar
public final class WorkType extends Term {
  /** Written {@code annotation}. */
  public static final WorkType ANNOTATION = new WorkType("annotation");

  /** Written {@code artistic-performance}. */
  public static final WorkType ARTISTIC_PERFORMANCE = new WorkType("artistic-performance");

  /** Written {@code blog-post}. */
  public static final WorkType BLOG_POST = new WorkType("blog-post");

  /** Written {@code book}. */
  public static final WorkType BOOK = new WorkType("book");

  /** Written {@code book-chapter}. */
  public static final WorkType BOOK_CHAPTER = new WorkType("book-chapter");

  /** Written {@code book-review}. */
  public static final WorkType BOOK_REVIEW = new WorkType("book-review");

  /** Written {@code cartographic-material}. */
  public static final WorkType CARTOGRAPHIC_MATERIAL = new WorkType("cartographic-material");

  /** Written {@code clinical-study}. */
  public static final WorkType CLINICAL_STUDY = new WorkType("clinical-study");

  /** Written {@code conference-abstract}. */
  public static final WorkType CONFERENCE_ABSTRACT = new WorkType("conference-abstract");

  /** Written {@code conference-output}. */
  public static final WorkType CONFERENCE_OUTPUT = new WorkType("conference-output");

  /** Written {@code conference-paper}. */
  public static final WorkType CONFERENCE_PAPER = new WorkType("conference-paper");

  /** Written {@code conference-poster}. */
  public static final WorkType CONFERENCE_POSTER = new WorkType("conference-poster");

  /** Written {@code conference-presentation}. */
  public static final WorkType CONFERENCE_PRESENTATION = new WorkType("conference-presentation");

  /** Written {@code conference-proceedings}. */
  public static final WorkType CONFERENCE_PROCEEDINGS = new WorkType("conference-proceedings");

  /** Written {@code data-management-plan}. */
  public static final WorkType DATA_MANAGEMENT_PLAN = new WorkType("data-management-plan");

  /** Written {@code data-set}. */
  public static final WorkType DATA_SET = new WorkType("data-set");

  /** Written {@code design}. */
  public static final WorkType DESIGN = new WorkType("design");

  /** Written {@code dictionary-entry}. */
  public static final WorkType DICTIONARY_ENTRY = new WorkType("dictionary-entry");

  /** Written {@code disclosure}. */
  public static final WorkType DISCLOSURE = new WorkType("disclosure");

  /** Written {@code dissertation-thesis}. */
  public static final WorkType DISSERTATION_THESIS = new WorkType("dissertation-thesis");

  /** Written {@code edited-book}. */
  public static final WorkType EDITED_BOOK = new WorkType("edited-book");

  /** Written {@code encyclopedia-entry}. */
  public static final WorkType ENCYCLOPEDIA_ENTRY = new WorkType("encyclopedia-entry");

  /** Written {@code image}. */
  public static final WorkType IMAGE = new WorkType("image");

  /** Written {@code invention}. */
  public static final WorkType INVENTION = new WorkType("invention");

  /** Written {@code journal-article}. */
  public static final WorkType JOURNAL_ARTICLE = new WorkType("journal-article");

  /** Written {@code journal-issue}. */
  public static final WorkType JOURNAL_ISSUE = new WorkType("journal-issue");

  /** Written {@code learning-object}. */
  public static final WorkType LEARNING_OBJECT = new WorkType("learning-object");

  /** Written {@code lecture-speech}. */
  public static final WorkType LECTURE_SPEECH = new WorkType("lecture-speech");

  /** Written {@code license}. */
  public static final WorkType LICENSE = new WorkType("license");

  /** Written {@code magazine-article}. */
  public static final WorkType MAGAZINE_ARTICLE = new WorkType("magazine-article");

  /** Written {@code manual}. */
  public static final WorkType MANUAL = new WorkType("manual");

  /** Written {@code moving-image}. */
  public static final WorkType MOVING_IMAGE = new WorkType("moving-image");

  /** Written {@code musical-composition}. */
  public static final WorkType MUSICAL_COMPOSITION = new WorkType("musical-composition");

  /** Written {@code newsletter-article}. */
  public static final WorkType NEWSLETTER_ARTICLE = new WorkType("newsletter-article");

  /** Written {@code newspaper-article}. */
  public static final WorkType NEWSPAPER_ARTICLE = new WorkType("newspaper-article");

  /** Written {@code online-resource}. */
  public static final WorkType ONLINE_RESOURCE = new WorkType("online-resource");

  /** Written {@code other}. */
  public static final WorkType OTHER = new WorkType("other");

  /** Written {@code patent}. */
  public static final WorkType PATENT = new WorkType("patent");

  /** Written {@code physical-object}. */
  public static final WorkType PHYSICAL_OBJECT = new WorkType("physical-object");

  /** Written {@code preprint}. */
  public static final WorkType PREPRINT = new WorkType("preprint");

  /** Written {@code public-speech}. */
  public static final WorkType PUBLIC_SPEECH = new WorkType("public-speech");

  /** Written {@code registered-copyright}. */
  public static final WorkType REGISTERED_COPYRIGHT = new WorkType("registered-copyright");

  /** Written {@code report}. */
  public static final WorkType REPORT = new WorkType("report");

  /** Written {@code research-technique}. */
  public static final WorkType RESEARCH_TECHNIQUE = new WorkType("research-technique");

  /** Written {@code research-tool}. */
  public static final WorkType RESEARCH_TOOL = new WorkType("research-tool");

  /** Written {@code review}. */
  public static final WorkType REVIEW = new WorkType("review");

  /** Written {@code software}. */
  public static final WorkType SOFTWARE = new WorkType("software");

  /** Written {@code sound}. */
  public static final WorkType SOUND = new WorkType("sound");

  /** Written {@code spin-off-company}. */
  public static final WorkType SPIN_OFF_COMPANY = new WorkType("spin-off-company");

  /** Written {@code standards-and-policy}. */
  public static final WorkType STANDARDS_AND_POLICY = new WorkType("standards-and-policy");

  /** Written {@code supervised-student-publication}. */
  public static final WorkType SUPERVISED_STUDENT_PUBLICATION =
      new WorkType("supervised-student-publication");

  /** Written {@code technical-standard}. */
  public static final WorkType TECHNICAL_STANDARD = new WorkType("technical-standard");

  /** Written {@code test}. */
  public static final WorkType TEST = new WorkType("test");

  /** Written {@code trademark}. */
  public static final WorkType TRADEMARK = new WorkType("trademark");

  /** Written {@code transcription}. */
  public static final WorkType TRANSCRIPTION = new WorkType("transcription");

  /** Written {@code translation}. */
  public static final WorkType TRANSLATION = new WorkType("translation");

  /** Written {@code undefined}. */
  public static final WorkType UNDEFINED = new WorkType("undefined");

  /** Written {@code website}. */
  public static final WorkType WEBSITE = new WorkType("website");

  /** Written {@code working-paper}. */
  public static final WorkType WORKING_PAPER = new WorkType("working-paper");

  private static final WorkType[] KNOWN = {
    ANNOTATION,
    ARTISTIC_PERFORMANCE,
    BLOG_POST,
    BOOK,
    BOOK_CHAPTER,
    BOOK_REVIEW,
    CARTOGRAPHIC_MATERIAL,
    CLINICAL_STUDY,
    CONFERENCE_ABSTRACT,
    CONFERENCE_OUTPUT,
    CONFERENCE_PAPER,
    CONFERENCE_POSTER,
    CONFERENCE_PRESENTATION,
    CONFERENCE_PROCEEDINGS,
    DATA_MANAGEMENT_PLAN,
    DATA_SET,
    DESIGN,
    DICTIONARY_ENTRY,
    DISCLOSURE,
    DISSERTATION_THESIS,
    EDITED_BOOK,
    ENCYCLOPEDIA_ENTRY,
    IMAGE,
    INVENTION,
    JOURNAL_ARTICLE,
    JOURNAL_ISSUE,
    LEARNING_OBJECT,
    LECTURE_SPEECH,
    LICENSE,
    MAGAZINE_ARTICLE,
    MANUAL,
    MOVING_IMAGE,
    MUSICAL_COMPOSITION,
    NEWSLETTER_ARTICLE,
    NEWSPAPER_ARTICLE,
    ONLINE_RESOURCE,
    OTHER,
    PATENT,
    PHYSICAL_OBJECT,
    PREPRINT,
    PUBLIC_SPEECH,
    REGISTERED_COPYRIGHT,
    REPORT,
    RESEARCH_TECHNIQUE,
    RESEARCH_TOOL,
    REVIEW,
    SOFTWARE,
    SOUND,
    SPIN_OFF_COMPANY,
    STANDARDS_AND_POLICY,
    SUPERVISED_STUDENT_PUBLICATION,
    TECHNICAL_STANDARD,
    TEST,
    TRADEMARK,
    TRANSCRIPTION,
    TRANSLATION,
    UNDEFINED,
    WEBSITE,
    WORKING_PAPER
  };

  private WorkType(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static WorkType of(String value) {
    WorkType known = find(KNOWN, value);
    return known != null ? known : new WorkType(value);
  }

  /** Returns the constants. */
  public static List<WorkType> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
