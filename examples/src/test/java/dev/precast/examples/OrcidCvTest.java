package dev.precast.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class OrcidCvTest {
  private static Run cv(String json) {
    return Run.of(json.replace('\'', '"'), "orcid", "cv");
  }

  @Test
  void aRecordGivesEverySectionWithEachActivityOnceAndTheNewestFirst() throws IOException {
    Path file =
        Shared.projectRoot()
            .resolve("model/orcid/src/test/resources/dev/precast/orcid/sample-record.json");
    assertThat(cv(Files.readString(file)).success())
        .isEqualTo(
            """
            Sample Researcher, https://orcid.org/0000-0000-0000-0001

            Studies tides.

            Employment
              from 2018-08: Professor, Estuary Institute
              2014 to 2018: Postdoc, Harbour University

            Education
              2010-09 to 2014-06-30: PhD, Oceanography, Harbour University

            Qualifications
              2012: Scientific diver, Diving School

            Invited positions
              until 2020: Visiting fellow, Lagoon College

            Distinctions
              from 2021: Tide Medal, Coastal Society

            Memberships
              Coastal Society

            Service
              2016 to 2017: Treasurer, Coastal Society

            Funding
              2019 to 2022: Listening to tides, Sea Fund

            Works
              2020: Neap tides
              2015-03: Tides: A survey, Tidal Letters, https://doi.org/10.5555/tide.1

            Peer review
              Tidal Press, issn:0000-0019: 2 reviews

            Research resources
              2023-04 to 2023-05: Ten days at sea, Fleet Office
            """);
  }

  @Test
  void aSectionGivesItsPart() {
    assertThat(
            cv("{'affiliation-group':[{'summaries':[{'service-summary':{'role-title':'Cook'}}]}],'path':'/a/services'}")
                .success())
        .isEqualTo("Service\n  Cook\n");
    assertThat(cv("{'group':[],'path':'/a/fundings'}").success()).isEqualTo("No activities\n");
  }

  @Test
  void theErrorsOfABulkAnswerAreShown() {
    assertThat(cv("{'bulk':[{'work':{}},{'error':{'user-message':'Gone'}}]}").success())
        .isEqualTo("Works\n  Untitled\n\nNot available\n  Gone\n");
  }

  @Test
  void aSearchIsNoCv() {
    assertThat(cv("{'result':null,'num-found':0}").failure()).startsWith("A CV needs a record");
  }

  @TestFactory
  Stream<DynamicTest> everyPublicRecordGivesOneWithJobsAndWorks() {
    return DynamicTest.stream(
        Stream.of("record", "record-v2")
            .flatMap(folder -> Shared.jsonFiles("corpus/orcid/" + folder).stream()),
        Path::toString,
        file ->
            assertThat(Run.of("", "orcid", "cv", file.toString()).success())
                .contains("\nEmployment\n", "\nWorks\n")
                .doesNotContain("null"));
  }
}
