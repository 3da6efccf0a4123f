package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** What a field of a record holds. */
@JsonScalar
public final class RecordFieldType extends Term {
  private static final Vocabulary<RecordFieldType> KNOWN = new Vocabulary<>(RecordFieldType::new);

  public static final RecordFieldType ABUSUA = KNOWN.define("Abusua");
  public static final RecordFieldType ADDRESS = KNOWN.define("Address");
  public static final RecordFieldType AGE = KNOWN.define("Age");
  public static final RecordFieldType BATCH_NUMBER = KNOWN.define("BatchNumber");
  public static final RecordFieldType CASTE = KNOWN.define("Caste");
  public static final RecordFieldType CEMETERY = KNOWN.define("Cemetery");
  public static final RecordFieldType CHURCH = KNOWN.define("Church");
  public static final RecordFieldType CITY = KNOWN.define("City");
  public static final RecordFieldType CLAN = KNOWN.define("Clan");
  public static final RecordFieldType COMMON_LAW_MARRIAGE = KNOWN.define("CommonLawMarriage");
  public static final RecordFieldType COUNTRY = KNOWN.define("Country");
  public static final RecordFieldType COUNTY = KNOWN.define("County");
  public static final RecordFieldType DATE = KNOWN.define("Date");
  public static final RecordFieldType DAY = KNOWN.define("Day");
  public static final RecordFieldType DAYS = KNOWN.define("Days");
  public static final RecordFieldType DISTRICT = KNOWN.define("District");
  public static final RecordFieldType EDUCATION = KNOWN.define("Education");
  public static final RecordFieldType ETHNICITY = KNOWN.define("Ethnicity");
  public static final RecordFieldType FATHER_BIRTH_PLACE = KNOWN.define("FatherBirthPlace");
  public static final RecordFieldType GENDER = KNOWN.define("Gender");
  public static final RecordFieldType GIVEN = KNOWN.define("Given");
  public static final RecordFieldType HOSPITAL = KNOWN.define("Hospital");
  public static final RecordFieldType HOUR = KNOWN.define("Hour");
  public static final RecordFieldType HOURS = KNOWN.define("Hours");
  public static final RecordFieldType HOUSEHOLD = KNOWN.define("Household");
  public static final RecordFieldType IS_HEAD_OF_HOUSEHOLD = KNOWN.define("IsHeadOfHousehold");
  public static final RecordFieldType ISLAND = KNOWN.define("Island");
  public static final RecordFieldType MARITAL_STATUS = KNOWN.define("MaritalStatus");
  public static final RecordFieldType MILITARY_BASE = KNOWN.define("MilitaryBase");
  public static final RecordFieldType MINUTE = KNOWN.define("Minute");
  public static final RecordFieldType MINUTES = KNOWN.define("Minutes");
  public static final RecordFieldType MONTH = KNOWN.define("Month");
  public static final RecordFieldType MONTHS = KNOWN.define("Months");
  public static final RecordFieldType MORTUARY = KNOWN.define("Mortuary");
  public static final RecordFieldType MOTHER_BIRTH_PLACE = KNOWN.define("MotherBirthPlace");
  public static final RecordFieldType MULTIPLE_BIRTH = KNOWN.define("MultipleBirth");
  public static final RecordFieldType NAME = KNOWN.define("Name");
  public static final RecordFieldType NAME_SAKE = KNOWN.define("NameSake");
  public static final RecordFieldType NATIONAL_ID = KNOWN.define("NationalId");
  public static final RecordFieldType NATIONALITY = KNOWN.define("Nationality");
  public static final RecordFieldType NEVER_HAD_CHILDREN = KNOWN.define("NeverHadChildren");
  public static final RecordFieldType NEVER_MARRIED = KNOWN.define("NeverMarried");
  public static final RecordFieldType NUMBER_OF_CHILDREN = KNOWN.define("NumberOfChildren");
  public static final RecordFieldType NUMBER_OF_MARRIAGES = KNOWN.define("NumberOfMarriages");
  public static final RecordFieldType OCCUPATION = KNOWN.define("Occupation");
  public static final RecordFieldType PARISH = KNOWN.define("Parish");
  public static final RecordFieldType PHYSICAL_DESCRIPTION = KNOWN.define("PhysicalDescription");
  public static final RecordFieldType PLACE = KNOWN.define("Place");
  public static final RecordFieldType PLOT_NUMBER = KNOWN.define("PlotNumber");
  public static final RecordFieldType POST_OFFICE = KNOWN.define("PostOffice");
  public static final RecordFieldType POSTAL_CODE = KNOWN.define("PostalCode");
  public static final RecordFieldType PREFIX = KNOWN.define("Prefix");
  public static final RecordFieldType PRISON = KNOWN.define("Prison");
  public static final RecordFieldType PROPERTY = KNOWN.define("Property");
  public static final RecordFieldType PROVINCE = KNOWN.define("Province");
  public static final RecordFieldType RACE = KNOWN.define("Race");
  public static final RecordFieldType RELATIONSHIP_TO_HEAD = KNOWN.define("RelationshipToHead");
  public static final RecordFieldType RELIGION = KNOWN.define("Religion");
  public static final RecordFieldType ROLE = KNOWN.define("Role");
  public static final RecordFieldType SECTION = KNOWN.define("Section");
  public static final RecordFieldType SHIP = KNOWN.define("Ship");
  public static final RecordFieldType STATE = KNOWN.define("State");
  public static final RecordFieldType STILLBIRTH = KNOWN.define("Stillbirth");
  public static final RecordFieldType SUFFIX = KNOWN.define("Suffix");
  public static final RecordFieldType SURNAME = KNOWN.define("Surname");
  public static final RecordFieldType TERRITORY = KNOWN.define("Territory");
  public static final RecordFieldType TITLE_OF_NOBILITY = KNOWN.define("TitleOfNobility");
  public static final RecordFieldType TOWN = KNOWN.define("Town");
  public static final RecordFieldType TOWNSHIP = KNOWN.define("Township");
  public static final RecordFieldType TRIBE = KNOWN.define("Tribe");
  public static final RecordFieldType WARD = KNOWN.define("Ward");
  public static final RecordFieldType YEAR = KNOWN.define("Year");
  public static final RecordFieldType YEARS = KNOWN.define("Years");

  private RecordFieldType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static RecordFieldType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<RecordFieldType> known() {
    return KNOWN.terms();
  }
}
