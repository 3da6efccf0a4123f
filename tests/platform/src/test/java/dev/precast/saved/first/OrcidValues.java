package dev.precast.saved.first;

import dev.precast.JsonValue;
import dev.precast.orcid.AddressJson;
import dev.precast.orcid.AddressesJson;
import dev.precast.orcid.BiographyJson;
import dev.precast.orcid.EmailJson;
import dev.precast.orcid.EmailsJson;
import dev.precast.orcid.ExternalIdRelationship;
import dev.precast.orcid.KeywordJson;
import dev.precast.orcid.KeywordsJson;
import dev.precast.orcid.NameJson;
import dev.precast.orcid.OrcidIdentifierJson;
import dev.precast.orcid.OtherNameJson;
import dev.precast.orcid.OtherNamesJson;
import dev.precast.orcid.Person;
import dev.precast.orcid.PersonExternalIdentifierJson;
import dev.precast.orcid.PersonExternalIdentifiersJson;
import dev.precast.orcid.PersonJson;
import dev.precast.orcid.ResearcherUrlJson;
import dev.precast.orcid.ResearcherUrlsJson;
import dev.precast.orcid.Source;
import dev.precast.orcid.SourceJson;
import dev.precast.orcid.Visibility;
import dev.precast.saved.Saved;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;

/** A made-up ORCID person with every section. */
final class OrcidValues {
  private static final String ID = "0000-0000-0000-0001";
  private static final Instant CREATED = Instant.ofEpochMilli(1_700_000_000_123L);

  private OrcidValues() {}

  static Stream<Saved<?>> files() {
    Source source =
        SourceJson.builder()
            .sourceOrcid(OrcidIdentifierJson.builder().path(ID).host("orcid.org").build())
            .sourceName("Ines Ørsted")
            .build();
    Person bare = PersonJson.builder().path("/" + ID + "/person").build();
    Person whole =
        PersonJson.builder(bare)
            .lastModifiedDate(CREATED.plusSeconds(60))
            .name(
                NameJson.builder()
                    .createdDate(CREATED)
                    .givenNames("Ines")
                    .familyName("Ørsted")
                    .visibility(Visibility.PUBLIC)
                    .path(ID)
                    .build())
            .otherNames(
                OtherNamesJson.builder()
                    .otherName(OtherNameJson.builder().content("I. Ø.").displayIndex(1L).build())
                    .build())
            .biography(BiographyJson.builder().content("Studies tides.\nAnd looms.").build())
            .researcherUrls(
                ResearcherUrlsJson.builder()
                    .researcherUrl(
                        ResearcherUrlJson.builder()
                            .urlName("Home")
                            .url("https://example.org/")
                            .build())
                    .build())
            .emails(
                EmailsJson.builder()
                    .email(
                        EmailJson.builder()
                            .email("ines@example.org")
                            .visibility(Visibility.REGISTERED_ONLY)
                            .verified(true)
                            .primary(false)
                            .build())
                    .build())
            .addresses(
                AddressesJson.builder()
                    .address(AddressJson.builder().country("DK").build())
                    .build())
            .keywords(
                KeywordsJson.builder()
                    .keyword(
                        KeywordJson.builder()
                            .createdDate(CREATED)
                            .source(source)
                            .content("tides")
                            .visibility(Visibility.of("unlisted"))
                            .putCode(42L)
                            .build())
                    .build())
            .externalIdentifiers(
                PersonExternalIdentifiersJson.builder()
                    .externalIdentifier(
                        PersonExternalIdentifierJson.builder()
                            .externalIdType("Staff number")
                            .externalIdValue("7")
                            .externalIdUrl("https://example.org/staff/7")
                            .externalIdRelationship(ExternalIdRelationship.SELF)
                            .build())
                    .build())
            .extras(Map.of("later-member", JsonValue.TRUE))
            .build();
    return Saved.inEachLayout("orcid", PersonJson.CODEC, whole, bare);
  }
}
