package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.precast.JsonValue;
import dev.precast.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each finding's place and rule with those of networknt's validator. */
class SchemaAgreementTest {
  @TestFactory
  Stream<DynamicTest> agreesOnPublicResponsesAndTheirMutations() {
    Schema schema = schema();
    return Documents.forEachPublic(
        json -> {
          assertAgreement(schema, "the whole body", Documents.tree(json));
          assertAgreementOnMutations(schema, Documents.personOf(json));
        });
  }

  @Test
  void agreesOnMutationsOfEveryMemberOfTheSchema() {
    assertAgreementOnMutations(schema(), Documents.tree(Documents.COMPLETE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "[]",
        "3",
        "\"\"",
        "{}",
        "{\"path\":\"\",\"last-modified-date\":{\"value\":3.0}}",
        "{\"path\":\"\",\"last-modified-date\":{\"value\":1e30}}",
        "{\"path\":\"\",\"other-names\":{\"other-name\":[],\"visibility\":3}}",
        "{\"path\":\"\",\"biography\":{\"source\":3}}"
      })
  void agreesOnOddDocuments(String json) {
    assertAgreement(schema(), json, Documents.tree(json));
  }

  @TestFactory
  Stream<DynamicTest> agreesOnFormats() {
    Schema schema = schema();
    return DynamicTest.stream(
        FormatsTest.samples(),
        FormatsTest.Sample::toString,
        sample -> assertAgreement(schema, sample.text(), Documents.tree(sample.document())));
  }

  private static Schema schema() {
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build();
    return SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7, registry -> registry.schemaRegistryConfig(config))
        .getSchema(Documents.schema());
  }

  private static void assertAgreementOnMutations(Schema schema, JsonNode person) {
    assertAgreement(schema, "unchanged", person);
    Documents.forEachMutation(person, (change, mutant) -> assertAgreement(schema, change, mutant));
  }

  private static void assertAgreement(Schema schema, String change, JsonNode document) {
    List<com.networknt.schema.Error> errors = schema.validate(document);
    List<Violation> violations = OrcidValidator.validate(JsonValue.CODEC.read(document.toString()));
    assertThat(violations.isEmpty()).as(change).isEqualTo(errors.isEmpty());

    // The schema says "or null" with oneOf, for which networknt adds two findings to the real one.
    List<String> expected = new ArrayList<>();
    for (com.networknt.schema.Error error : errors) {
      if (!error.getKeyword().equals("oneOf")
          && !error.getEvaluationPath().toString().endsWith("/oneOf/1/type")) {
        expected.add(error.getInstanceLocation() + " " + error.getKeyword());
      }
    }
    // It also says of a value of the wrong type that it is not in the enumeration.
    for (String finding : List.copyOf(expected)) {
      if (finding.endsWith(" type")) {
        expected.remove(finding.replace(" type", " enum"));
      }
    }
    assertThat(
            violations.stream()
                .map(found -> found.pointer() + " " + found.rule())
                .sorted()
                .toList())
        .as(change)
        .isEqualTo(expected.stream().sorted().toList());
  }
}
