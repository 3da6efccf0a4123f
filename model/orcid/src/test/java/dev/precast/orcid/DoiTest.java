package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoiTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "10.5555/ab.c",
        "10.5555/AB.C",
        " 10.5555/ab.c\n",
        "\u00a010.5555/ab.c\u200b",
        "doi:10.5555/ab.c",
        "DOI: 10.5555/ab.c",
        "doi 10.5555/ab.c",
        "info:doi/10.5555/ab.c",
        "urn:doi:10.5555/ab.c",
        "https://doi.org/10.5555/Ab.c",
        "HTTP://DX.DOI.ORG/10.5555/ab.c",
        "doi.org/10.5555/ab.c",
        "doi: https://doi.org/ 10.5555/ab.c",
        "https://doi.org/10.5555%2Fab.c",
        "https://doi.org/10.5555/ab.c?via=mail",
        "https://doi.org/10.5555/ab.c#top"
      })
  void everySpellingHasOneNormalForm(String text) {
    assertThat(Doi.isValid(text)).isTrue();
    assertThat(Doi.parse(text).value()).isEqualTo("10.5555/ab.c");
    assertThat(Doi.parse(text))
        .isEqualTo(Doi.parse("10.5555/ab.c"))
        .hasSameHashCodeAs(Doi.parse("10.5555/ab.c"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "pending",
        "704",
        "10.5555",
        "10.5555/",
        "11.5555/a",
        "10./a",
        "10.5555/a b",
        "https://example.org/10.5555/a",
        "https://doi.org/",
        "https://doi.org/10.5555/%zz",
        "https://doi.org/10.5555/%ff",
        "https://doi.org/10.5555/a%20b"
      })
  void junkIsRefused(String text) {
    assertThat(Doi.isValid(text)).isFalse();
    assertThatThrownBy(() -> Doi.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("Expected a DOI");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10.5555.1/(SICI)1:2<3::A>4;2-# | 10.5555.1/(sici)1:2%3C3::a%3E4;2-%23
          10.5555/a+b?c%41               | 10.5555/a%2Bb%3Fc%2541
          10.5555/ÄI                     | 10.5555/%C3%84i
          """)
  void theUriHasEscapesAndParsesBack(String text, String path) {
    Doi doi = Doi.parse(text);
    assertThat(doi.uri()).isEqualTo("https://doi.org/" + path);
    assertThat(Doi.parse(doi.uri())).isEqualTo(doi);
  }

  @Test
  void aUrlWithoutEscapesKeepsAPlusAndAFinalHash() {
    assertThat(Doi.parse("https://doi.org/10.5555/a+b;2-#")).hasToString("10.5555/a+b;2-#");
  }

  @Test
  void aWorksDoiIsTheFirstGoodOneThatNamesTheWorkItself() {
    String others =
        """
        {'external-id-type':'doi','external-id-value':'10.5555/book','external-id-relationship':'part-of'},
        {'external-id-type':'handle','external-id-value':'10.5555/handle'},
        {'external-id-type':'doi','external-id-value':'pending','external-id-normalized':{'value':''}},
        {'external-id-type':'doi','external-id-value':null}
        """;
    assertThat(doiOf(others)).isNull();
    assertThat(
            doiOf(
                others
                    + ",{'external-id-type':'DOI','external-id-value':'10.5555/Own','external-id-relationship':'SELF'}"))
        .hasToString("10.5555/own");
  }

  @Test
  void orcidsNormalFormIsTheSecondChoice() {
    String id =
        "{'external-id-type':'doi','external-id-value':'%s','external-id-normalized':{'value':'10.5555/b'}}";
    assertThat(doiOf(id.formatted("10.5555/a"))).hasToString("10.5555/a");
    assertThat(doiOf(id.formatted("https://example.org/10.5555/B"))).hasToString("10.5555/b");
  }

  private static @Nullable Doi doiOf(String ids) {
    return Bodies.typed(WorkJson.CODEC, "{'external-ids':{'external-id':[" + ids + "]}}").doi();
  }
}
