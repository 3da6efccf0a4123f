package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
  private static void assertSameWords(List<?> terms, Enum<?>[]... theirs) {
    assertThat(terms.stream().map(Object::toString))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(theirs)
                .flatMap(Stream::of)
                .map(word -> Term.meaningOf(word.name()))
                .toList());
  }

  @Test
  void theConstantsAreThoseOfOrcidsModel() {
    assertSameWords(WorkType.known(), org.orcid.jaxb.model.common.WorkType.values());
    assertSameWords(FundingType.known(), org.orcid.jaxb.model.common.FundingType.values());
    assertSameWords(CitationType.known(), org.orcid.jaxb.model.common.CitationType.values());
    assertSameWords(ContributorSequence.known(), org.orcid.jaxb.model.common.SequenceType.values());
    assertSameWords(ReviewerRole.known(), org.orcid.jaxb.model.common.Role.values());
    assertSameWords(ReviewType.known(), org.orcid.jaxb.model.common.PeerReviewType.values());
    assertSameWords(ResourceItemType.known(), org.orcid.jaxb.model.common.ResourceType.values());
    assertSameWords(
        ContributorRole.known().stream().filter(role -> !role.isCredit()).toList(),
        org.orcid.jaxb.model.common.ContributorRole.values(),
        org.orcid.jaxb.model.common.FundingContributorRole.values());
  }

  @Test
  void otherSpellingsAndUnknownWordsAreKept() {
    assertThat(Bodies.read(WorkJson.CODEC, "{'type':'DATA_SET'}").type())
        .isEqualTo(WorkType.DATA_SET);
    assertThat(Bodies.read(WorkJson.CODEC, "{'type':'hologram'}").type())
        .isEqualTo(WorkType.of("hologram"));
    assertThat(CreationMethod.of("Member-referred")).isEqualTo(CreationMethod.MEMBER_REFERRED);
  }

  @ParameterizedTest
  @CsvSource({
    "author, false, author",
    "CO_LEAD, false, co-lead",
    "http://credit.niso.org/contributor-roles/data-curation/, true, data-curation",
    "https://credit.niso.org/contributor-roles/software, true, software",
    "https://example.org/cook, false, https://example.org/cook"
  })
  void aRoleIsAWordOrAUriOfCredit(String text, boolean credit, String shortName) {
    ContributorRole role =
        Bodies.read(ContributorAttributesJson.CODEC, "{'contributor-role':'" + text + "'}")
            .contributorRole();
    assertThat(role.isCredit()).isEqualTo(credit);
    assertThat(role.shortName()).isEqualTo(shortName);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1000.0|1000.0", "1.0E7|1.0E+7", "1,000|", "''|", "1e999999999|"})
  void anAmountKeepsItsTextAndItsCurrency(String text, @Nullable BigDecimal number) {
    FundingAmount amount =
        Bodies.typed(FundingJson.CODEC, "{'amount':{'value':'" + text + "','currency-code':'EUR'}}")
            .amount();
    assertThat(amount.currencyCode()).isEqualTo("EUR");
    assertThat(amount.decimal()).isEqualTo(number);
  }
}
