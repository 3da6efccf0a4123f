package dev.precast.orcid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A misnamed accessor would still round-trip, through the extras. These tests catch it. */
class SchemaCoverageTest {
  @Test
  void theCompletePersonLeavesNothingInTheExtras() {
    assertThat(extraNames(PersonJson.CODEC.read(Documents.COMPLETE))).isEmpty();
  }

  @Test
  void theCompletePersonHasEveryMemberOfTheSchema() {
    JsonNode schema = Documents.schema();
    Set<String> present = new TreeSet<>();
    collectMembers(schema, "#", schema, Documents.tree(Documents.COMPLETE), present);
    Set<String> defined = new TreeSet<>();
    schema.get("properties").fieldNames().forEachRemaining(name -> defined.add("#." + name));
    for (Map.Entry<String, JsonNode> definition : schema.get("definitions").properties()) {
      String prefix = "#/definitions/" + definition.getKey() + ".";
      definition
          .getValue()
          .path("properties")
          .fieldNames()
          .forEachRemaining(name -> defined.add(prefix + name));
    }
    assertThat(present).isEqualTo(defined);
  }

  @TestFactory
  Stream<DynamicTest> noMemberOfTheSchemaEndsUpInTheExtras() {
    Set<String> defined = new TreeSet<>();
    for (JsonNode properties : Documents.schema().findValues("properties")) {
      properties.fieldNames().forEachRemaining(defined::add);
    }
    return Documents.forEachPublic(
        json ->
            assertThat(extraNames(Orcid.readPerson(json.getBytes(UTF_8))))
                .doesNotContainAnyElementsOf(defined));
  }

  @Test
  void anUndeclaredMemberDoes() {
    String json = Documents.completeWith("/emails/email/0/verification-date", "{\"year\": 2024}");
    assertThat(extraNames(PersonJson.CODEC.read(json))).containsExactly("verification-date");
  }

  private static void collectMembers(
      JsonNode root, String definition, JsonNode schema, JsonNode value, Set<String> found) {
    if (schema.has("$ref")) {
      String target = schema.get("$ref").asText();
      collectMembers(root, target, root.at(target.substring(1)), value, found);
    }
    for (String keyword : List.of("allOf", "oneOf")) {
      schema.path(keyword).forEach(part -> collectMembers(root, definition, part, value, found));
    }
    if (schema.has("items")) {
      value.forEach(item -> collectMembers(root, definition, schema.get("items"), item, found));
    }
    for (Map.Entry<String, JsonNode> member : schema.path("properties").properties()) {
      if (value.hasNonNull(member.getKey())) {
        found.add(definition + "." + member.getKey());
        collectMembers(root, definition, member.getValue(), value.get(member.getKey()), found);
      }
    }
  }

  private static List<String> extraNames(@Nullable Extensible model) {
    List<String> names = new ArrayList<>();
    if (model != null) {
      names.addAll(model.extras().keySet());
      children(model).forEach(child -> names.addAll(extraNames(child)));
    }
    return names;
  }

  private static List<? extends @Nullable Extensible> children(Extensible model) {
    if (model instanceof Person p) {
      return Arrays.asList(
          p.name(),
          p.otherNames(),
          p.biography(),
          p.researcherUrls(),
          p.emails(),
          p.addresses(),
          p.keywords(),
          p.externalIdentifiers());
    } else if (model instanceof Name name) {
      return Arrays.asList(name.otherNames(), name.source());
    } else if (model instanceof Source s) {
      return Arrays.asList(
          s.sourceOrcid(),
          s.sourceClientId(),
          s.assertionOriginOrcid(),
          s.assertionOriginClientId());
    } else if (model instanceof PersonExternalIdentifier id) {
      return Arrays.asList(id.source(), id.externalIdNormalized());
    } else if (model instanceof PutItem item) {
      return Collections.singletonList(item.source());
    } else if (model instanceof OtherNames section) {
      return section.otherName();
    } else if (model instanceof ResearcherUrls section) {
      return section.researcherUrl();
    } else if (model instanceof Emails section) {
      return section.email();
    } else if (model instanceof Addresses section) {
      return section.address();
    } else if (model instanceof Keywords section) {
      return section.keyword();
    } else if (model instanceof PersonExternalIdentifiers section) {
      return section.externalIdentifier();
    }
    return List.of();
  }
}
