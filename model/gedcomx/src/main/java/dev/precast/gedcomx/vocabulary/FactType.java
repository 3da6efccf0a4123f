package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** What a fact is about. */
@JsonScalar
public final class FactType extends Term {
  private static final Vocabulary<FactType> KNOWN = new Vocabulary<>(FactType::new);

  // Of a person.
  public static final FactType ADOPTION = KNOWN.define("Adoption");
  public static final FactType ADULT_CHRISTENING = KNOWN.define("AdultChristening");
  public static final FactType AMNESTY = KNOWN.define("Amnesty");
  public static final FactType ANCESTRAL_HALL = KNOWN.define("AncestralHall");
  public static final FactType ANCESTRAL_POEM = KNOWN.define("AncestralPoem");
  public static final FactType APPRENTICESHIP = KNOWN.define("Apprenticeship");
  public static final FactType ARREST = KNOWN.define("Arrest");
  public static final FactType AWARD = KNOWN.define("Award");
  public static final FactType BAPTISM = KNOWN.define("Baptism");
  public static final FactType BAR_MITZVAH = KNOWN.define("BarMitzvah");
  public static final FactType BAT_MITZVAH = KNOWN.define("BatMitzvah");
  public static final FactType BIRTH = KNOWN.define("Birth");
  public static final FactType BIRTH_NOTICE = KNOWN.define("BirthNotice");
  public static final FactType BLESSING = KNOWN.define("Blessing");
  public static final FactType BRANCH = KNOWN.define("Branch");
  public static final FactType BURIAL = KNOWN.define("Burial");
  public static final FactType CASTE = KNOWN.define("Caste");
  public static final FactType CENSUS = KNOWN.define("Census");
  public static final FactType CHRISTENING = KNOWN.define("Christening");
  public static final FactType CIRCUMCISION = KNOWN.define("Circumcision");
  public static final FactType CLAN = KNOWN.define("Clan");
  public static final FactType CONFIRMATION = KNOWN.define("Confirmation");
  public static final FactType COURT = KNOWN.define("Court");
  public static final FactType CREMATION = KNOWN.define("Cremation");
  public static final FactType DEATH = KNOWN.define("Death");
  public static final FactType EDUCATION = KNOWN.define("Education");
  public static final FactType EDUCATION_ENROLLMENT = KNOWN.define("EducationEnrollment");
  public static final FactType EMIGRATION = KNOWN.define("Emigration");
  public static final FactType ENSLAVEMENT = KNOWN.define("Enslavement");
  public static final FactType ETHNICITY = KNOWN.define("Ethnicity");
  public static final FactType EXCOMMUNICATION = KNOWN.define("Excommunication");
  public static final FactType FIRST_COMMUNION = KNOWN.define("FirstCommunion");
  public static final FactType FUNERAL = KNOWN.define("Funeral");
  public static final FactType GENDER_CHANGE = KNOWN.define("GenderChange");
  public static final FactType GENERATION_NUMBER = KNOWN.define("GenerationNumber");
  public static final FactType GRADUATION = KNOWN.define("Graduation");
  public static final FactType HEIMAT = KNOWN.define("Heimat");
  public static final FactType IMMIGRATION = KNOWN.define("Immigration");
  public static final FactType IMPRISONMENT = KNOWN.define("Imprisonment");
  public static final FactType INQUEST = KNOWN.define("Inquest");
  public static final FactType LAND_TRANSACTION = KNOWN.define("LandTransaction");
  public static final FactType LANGUAGE = KNOWN.define("Language");
  public static final FactType LIVING = KNOWN.define("Living");
  public static final FactType MARITAL_STATUS = KNOWN.define("MaritalStatus");
  public static final FactType MEDICAL = KNOWN.define("Medical");
  public static final FactType MILITARY_AWARD = KNOWN.define("MilitaryAward");
  public static final FactType MILITARY_DISCHARGE = KNOWN.define("MilitaryDischarge");
  public static final FactType MILITARY_DRAFT_REGISTRATION =
      KNOWN.define("MilitaryDraftRegistration");
  public static final FactType MILITARY_INDUCTION = KNOWN.define("MilitaryInduction");
  public static final FactType MILITARY_SERVICE = KNOWN.define("MilitaryService");
  public static final FactType MISSION = KNOWN.define("Mission");
  public static final FactType MOVE_FROM = KNOWN.define("MoveFrom");
  public static final FactType MOVE_TO = KNOWN.define("MoveTo");
  public static final FactType MULTIPLE_BIRTH = KNOWN.define("MultipleBirth");
  public static final FactType NATIONAL_ID = KNOWN.define("NationalId");
  public static final FactType NATIONALITY = KNOWN.define("Nationality");
  public static final FactType NATURALIZATION = KNOWN.define("Naturalization");
  public static final FactType NUMBER_OF_MARRIAGES = KNOWN.define("NumberOfMarriages");
  public static final FactType OBITUARY = KNOWN.define("Obituary");
  public static final FactType OCCUPATION = KNOWN.define("Occupation");
  public static final FactType OFFICIAL_POSITION = KNOWN.define("OfficialPosition");
  public static final FactType ORDINATION = KNOWN.define("Ordination");
  public static final FactType PARDON = KNOWN.define("Pardon");
  public static final FactType PHYSICAL_DESCRIPTION = KNOWN.define("PhysicalDescription");
  public static final FactType PROBATE = KNOWN.define("Probate");
  public static final FactType PROPERTY = KNOWN.define("Property");
  public static final FactType RACE = KNOWN.define("Race");
  public static final FactType RELIGION = KNOWN.define("Religion");
  public static final FactType RESIDENCE = KNOWN.define("Residence");
  public static final FactType RETIREMENT = KNOWN.define("Retirement");
  public static final FactType STILLBIRTH = KNOWN.define("Stillbirth");
  public static final FactType TAX_ASSESSMENT = KNOWN.define("TaxAssessment");
  public static final FactType TRIBE = KNOWN.define("Tribe");
  public static final FactType VISIT = KNOWN.define("Visit");
  public static final FactType WILL = KNOWN.define("Will");
  public static final FactType YAHRZEIT = KNOWN.define("Yahrzeit");

  // Of a person or a couple.
  public static final FactType NUMBER_OF_CHILDREN = KNOWN.define("NumberOfChildren");

  // Of a couple.
  public static final FactType ANNULMENT = KNOWN.define("Annulment");
  public static final FactType CIVIL_UNION = KNOWN.define("CivilUnion");
  public static final FactType COMMON_LAW_MARRIAGE = KNOWN.define("CommonLawMarriage");
  public static final FactType DIVORCE = KNOWN.define("Divorce");
  public static final FactType DIVORCE_FILING = KNOWN.define("DivorceFiling");
  public static final FactType DOMESTIC_PARTNERSHIP = KNOWN.define("DomesticPartnership");
  public static final FactType ENGAGEMENT = KNOWN.define("Engagement");
  public static final FactType MARRIAGE = KNOWN.define("Marriage");
  public static final FactType MARRIAGE_BANNS = KNOWN.define("MarriageBanns");
  public static final FactType MARRIAGE_CONTRACT = KNOWN.define("MarriageContract");
  public static final FactType MARRIAGE_LICENSE = KNOWN.define("MarriageLicense");
  public static final FactType MARRIAGE_NOTICE = KNOWN.define("MarriageNotice");
  public static final FactType SEPARATION = KNOWN.define("Separation");

  // Of a parent and a child.
  public static final FactType ADOPTIVE_PARENT = KNOWN.define("AdoptiveParent");
  public static final FactType BIOLOGICAL_PARENT = KNOWN.define("BiologicalParent");
  public static final FactType CHILD_ORDER = KNOWN.define("ChildOrder");
  public static final FactType ENTERING_HEIR = KNOWN.define("EnteringHeir");
  public static final FactType EXITING_HEIR = KNOWN.define("ExitingHeir");
  public static final FactType FOSTER_PARENT = KNOWN.define("FosterParent");
  public static final FactType GUARDIAN_PARENT = KNOWN.define("GuardianParent");
  public static final FactType SOCIOLOGICAL_PARENT = KNOWN.define("SociologicalParent");
  public static final FactType STEP_PARENT = KNOWN.define("StepParent");
  public static final FactType SURROGATE_PARENT = KNOWN.define("SurrogateParent");

  private FactType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static FactType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<FactType> known() {
    return KNOWN.terms();
  }
}
