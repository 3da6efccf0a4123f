package dev.precast.orcid;

import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code /person} response, which {@code PersonJson.CODEC} reads and writes. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Person extends Extensible {
  /** Returns when this was last changed. */
  @JsonWrapped
  @EpochMillis
  @Nullable Instant lastModifiedDate();

  /** Returns the name, or null if it is private. */
  @Nullable Name name();

  /** Returns the other names; the section is empty if the response has none. */
  @JsonDefault
  default OtherNames otherNames() {
    return OtherNamesJson.builder().otherName(Collections.emptyList()).build();
  }

  /** Returns the biography, or null if there is none or it is private. */
  @Nullable Biography biography();

  /** Returns the links; the section is empty if the response has none. */
  @JsonDefault
  default ResearcherUrls researcherUrls() {
    return ResearcherUrlsJson.builder().researcherUrl(Collections.emptyList()).build();
  }

  /** Returns the e-mail addresses; the section is empty if the response has none. */
  @JsonDefault
  default Emails emails() {
    return EmailsJson.builder().email(Collections.emptyList()).build();
  }

  /** Returns the countries; the section is empty if the response has none. */
  @JsonDefault
  default Addresses addresses() {
    return AddressesJson.builder().address(Collections.emptyList()).build();
  }

  /** Returns the keywords; the section is empty if the response has none. */
  @JsonDefault
  default Keywords keywords() {
    return KeywordsJson.builder().keyword(Collections.emptyList()).build();
  }

  /** Returns the identifiers in other systems; the section is empty if the response has none. */
  @JsonDefault
  default PersonExternalIdentifiers externalIdentifiers() {
    return PersonExternalIdentifiersJson.builder()
        .externalIdentifier(Collections.emptyList())
        .build();
  }

  /** Returns where the API serves this person, such as {@code "/0000-0002-1825-0097/person"}. */
  String path();

  /**
   * Parses the iD in {@link #path()}.
   *
   * @throws IllegalArgumentException if the path has no iD with the right check digit
   */
  default OrcidId orcidId() {
    return OrcidId.parse(OrcidId.find(path()));
  }

  /**
   * Returns a name to show: the credit name, or else whichever of the given and family names there
   * are, or else the iD. A blank name counts as none. It never fails.
   */
  default String displayName() {
    Name name = name();
    if (name != null) {
      String credit = Objects.toString(name.creditName(), "").trim();
      if (!credit.isEmpty()) {
        return credit;
      }
      String given = Objects.toString(name.givenNames(), "").trim();
      String family = Objects.toString(name.familyName(), "").trim();
      if (!given.isEmpty() || !family.isEmpty()) {
        return (given + " " + family).trim();
      }
    }
    return OrcidId.find(path());
  }
}
