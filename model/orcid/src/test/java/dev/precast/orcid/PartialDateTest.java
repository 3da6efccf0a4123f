package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialDateTest {
  private static final JsonCodec<PartialDate> CODEC = new PartialDate.Codec();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'year':{'value':'2020'},'month':{'value':'02'},'day':{'value':'29'}} | 2020-02-29
          {'year':{'value':'2021'},'month':{'value':'02'},'day':{'value':'29'}} | 2021-02
          {'year':{'value':'2020'},'month':{'value':'08'},'day':null}           | 2020-08
          {'year':{'value':'2020'},'month':{'value':'00'},'day':{'value':'00'}} | 2020
          {'year':{'value':'2020'},'month':{'value':'13'}}                      | 2020
          {'year':{'value':'2020'},'month':null,'day':{'value':'05'}}           | 2020
          {'year':{'value':'2020'},'month':{'value':''},'day':{'value':null}}   | 2020
          {'year':{'value':2020},'month':{'value':'5'},'day':{'value':7}}       | 2020-05-07
          {'year':'2020','month':5,'media-type':null}                           | 2020-05
          {'year':{'value':'1687'}}                                             | 1687
          {'year':null,'month':{'value':'05'},'day':null}                       | ""
          {}                                                                    | ""
          """)
  void theKnownPartsCountAndEverythingIsWrittenBack(String json, String known) {
    assertThat(Bodies.read(CODEC, json)).hasToString(known);
  }

  @Test
  void thePartsAreNumbers() {
    PartialDate month =
        Bodies.read(CODEC, "{'year':{'value':'2020'},'month':{'value':'09'},'media-type':'print'}");
    assertThat(Arrays.asList(month.year(), month.month(), month.day()))
        .containsExactly(2020, 9, null);
    assertThat(month.toLocalDate()).isNull();
    assertThat(month.extras()).containsOnlyKeys("media-type");
    assertThat(month).isEqualTo(PartialDate.of(2020, 9)).hasSameHashCodeAs(PartialDate.of(2020, 9));
    assertThat(PartialDate.of(2020, 9, 1).toLocalDate()).isEqualTo(LocalDate.of(2020, 9, 1));
  }

  @Test
  void aBuiltDateHasWrappedPaddedStrings() {
    assertThat(CODEC.toBytes(PartialDate.of(2020, 5, 17)))
        .isEqualTo(
            Bodies.bytes("{'year':{'value':'2020'},'month':{'value':'05'},'day':{'value':'17'}}"));
  }

  @Test
  void aLessExactDateComesBeforeThoseWithinIt() {
    List<PartialDate> sorted =
        List.of(
            CODEC.read("{}"),
            PartialDate.of(2019, 12, 31),
            PartialDate.of(2020),
            PartialDate.of(2020, 1),
            PartialDate.of(2020, 1, 1),
            PartialDate.of(2020, 2),
            PartialDate.of(2020, 10));
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size(); j++) {
        assertThat(Integer.signum(sorted.get(i).compareTo(sorted.get(j))))
            .isEqualTo(Integer.compare(i, j));
        assertThat(sorted.get(i).equals(sorted.get(j))).isEqualTo(i == j);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'value':'May'}", "{'value':-1}", "{'value':1.5}", "true", "[]", "'99999999999'"})
  void aPartThatIsNotDigitsIsAnErrorWithItsPlace(String month) {
    JsonException e =
        Bodies.failure(WorkJson.CODEC, "{'publication-date':{'month':" + month + "}}");
    assertThat(e.pointer()).isEqualTo("/publication-date/month");
    assertThat(e.reason()).contains("a part of a date in digits");
  }

  @Test
  void whatOrcidWouldRefuseCannotBeBuilt() {
    assertThatThrownBy(() -> PartialDate.of(1899))
        .hasMessage("Expected a year from 1900 to 2100 but found 1899");
    assertThatThrownBy(() -> PartialDate.of(2020, 0))
        .hasMessage("Expected a month from 1 to 12 but found 0");
    assertThatThrownBy(() -> PartialDate.of(2021, 2, 29))
        .hasMessage("Expected a day from 1 to 28 but found 29");
  }
}
