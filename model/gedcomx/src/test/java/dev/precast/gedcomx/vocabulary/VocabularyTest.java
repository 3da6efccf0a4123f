package dev.precast.gedcomx.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gedcomx.rt.ControlledVocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VocabularyTest {
  /** A vocabulary, its size, and the official library's constants for it. */
  record Case(
      List<? extends Term> known, Function<String, Term> of, int size, List<String> theirs) {
    @Override
    public String toString() {
      return known.get(0).getClass().getSimpleName();
    }
  }

  static Stream<Case> vocabularies() {
    return Stream.of(
        new Case(FactType.known(), FactType::of, 100, uris(org.gedcomx.types.FactType.values())),
        new Case(EventType.known(), EventType::of, 34, uris(org.gedcomx.types.EventType.values())),
        new Case(
            EventRoleType.known(),
            EventRoleType::of,
            4,
            uris(org.gedcomx.types.EventRoleType.values())),
        new Case(
            RelationshipType.known(),
            RelationshipType::of,
            5,
            uris(org.gedcomx.types.RelationshipType.values())),
        new Case(
            GenderType.known(), GenderType::of, 4, uris(org.gedcomx.types.GenderType.values())),
        new Case(NameType.known(), NameType::of, 7, uris(org.gedcomx.types.NameType.values())),
        new Case(
            NamePartType.known(),
            NamePartType::of,
            4,
            uris(org.gedcomx.types.NamePartType.values())),
        new Case(
            DocumentType.known(),
            DocumentType::of,
            4,
            uris(org.gedcomx.types.DocumentType.values())),
        new Case(
            ResourceType.known(),
            ResourceType::of,
            4,
            uris(org.gedcomx.types.ResourceType.values())),
        new Case(
            ConfidenceLevel.known(),
            ConfidenceLevel::of,
            3,
            uris(org.gedcomx.types.ConfidenceLevel.values())),
        new Case(
            IdentifierType.known(),
            IdentifierType::of,
            4,
            uris(org.gedcomx.types.IdentifierType.values())),
        new Case(RecordFieldType.known(), RecordFieldType::of, 73, List.of()),
        new Case(
            FieldValueType.known(),
            FieldValueType::of,
            2,
            uris(org.gedcomx.types.FieldValueType.values())),
        new Case(FamilySearchTerm.known(), FamilySearchTerm::of, 22, List.of()),
        new Case(
            QualifierName.known(),
            QualifierName::of,
            25,
            uris(
                org.gedcomx.types.FactQualifierType.values(),
                org.gedcomx.types.NamePartQualifierType.values(),
                org.gedcomx.types.SourceReferenceQualifierType.values())));
  }

  @ParameterizedTest
  @MethodSource("vocabularies")
  void aKnownUriGivesTheSharedConstant(Case vocabulary) {
    assertThat(vocabulary.known()).hasSize(vocabulary.size()).doesNotHaveDuplicates();
    for (Term term : vocabulary.known()) {
      assertThat(vocabulary.of().apply(String.valueOf(term.value().toCharArray()))).isSameAs(term);
    }
  }

  @ParameterizedTest
  @MethodSource("vocabularies")
  void anyOtherTextIsKept(Case vocabulary) {
    for (String text :
        List.of("", "DEFAULT", "data:,Other", "http://gedcomx.org/", "http://gedcomx.org/birth")) {
      Term term = vocabulary.of().apply(text);

      assertThat(term.value()).isEqualTo(text);
      assertThat(term)
          .hasToString(text)
          .isEqualTo(vocabulary.of().apply(text))
          .hasSameHashCodeAs(vocabulary.of().apply(text))
          .isNotIn(vocabulary.known());
    }
  }

  @Test
  void theOfficialLibraryHasOnlyFiveTermsMore() {
    Stream<String> missing =
        vocabularies()
            .flatMap(
                v -> v.theirs().stream().filter(uri -> !v.known().contains(v.of().apply(uri))));

    assertThat(missing.map(uri -> uri.substring("http://gedcomx.org/".length())))
        .containsExactlyInAnyOrder("Enslavement", "Inquest", "DeathName", "Person", "Evidence");
  }

  @Test
  void termsOfDifferentVocabulariesDiffer() {
    assertThat(FactType.BIRTH.value()).isEqualTo(EventType.BIRTH.value());
    assertThat((Term) FactType.BIRTH).isNotEqualTo(EventType.BIRTH);
  }

  @Test
  void theDollarKeyMeansUntyped() {
    assertThat(IdentifierType.of("$")).isSameAs(IdentifierType.UNTYPED);
    assertThat(IdentifierType.UNTYPED).isLessThan(IdentifierType.PRIMARY);
  }

  private static List<String> uris(ControlledVocabulary[]... constants) {
    return Arrays.stream(constants)
        .flatMap(Arrays::stream)
        .filter(constant -> !constant.toString().equals("OTHER"))
        .map(constant -> constant.toQNameURI().toString())
        .toList();
  }

  @Test
  void everyTermInTheSpecificationsTablesHasAConstant() throws IOException {
    List<String> known =
        vocabularies().map(Case::known).flatMap(List::stream).map(Term::value).toList();
    Pattern row =
        Pattern.compile("(?m)^`(http://(gedcomx.org|familysearch.org/v1|lds.org)/\\w+)` *\\|");
    List<String> defined = new ArrayList<>();
    try (Stream<Path> files = Files.list(Shared.path("spec/gedcomx"))) {
      for (Path file : files.toList()) {
        row.matcher(Files.readString(file)).results().forEach(term -> defined.add(term.group(1)));
      }
    }

    assertThat(defined)
        .contains(
            QualifierName.PAGE.value(),
            IdentifierType.PERSISTENT.value(),
            FamilySearchTerm.BAPTISM.value())
        .isSubsetOf(known);
  }
}
