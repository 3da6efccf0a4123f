package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.errorOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.jsonapi.blog.AccountJson;
import dev.precast.jsonapi.blog.AlbumJson;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.EventJson;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonApiQueryTest {
  private static final JsonApiQueryParser PARSER = JsonApiQueryParser.of(ArticleJson.CODEC);

  @Test
  void encodesNamesAndValuesAndReadsThemBack() {
    JsonApiQuery query =
        JsonApiQuery.EMPTY
            .withInclude("author", "comments.author")
            .withFields("people", "full-name")
            .withFields("comments")
            .withSort("-title", "author.full-name")
            .withPage("size", 20)
            .withFilter("a b", "1+1=2 & 50% é😀#[]")
            .with("filter[id][]", "1", "2");

    assertThat(query)
        .hasToString(
            "include=author,comments.author&fields%5Bpeople%5D=full-name&fields%5Bcomments%5D="
                + "&sort=-title,author.full-name&page%5Bsize%5D=20"
                + "&filter%5Ba+b%5D=1%2B1%3D2%20%26%2050%25%20%C3%A9%F0%9F%98%80%23%5B%5D"
                + "&filter%5Bid%5D%5B%5D=1&filter%5Bid%5D%5B%5D=2")
        .isEqualTo(PARSER.parse(URI.create(query.appendTo("/articles")).getRawQuery()));
    assertThat(query.include()).containsExactly("author", "comments.author");
    assertThat(query.fields())
        .isEqualTo(Map.of("people", List.of("full-name"), "comments", List.of()));
    assertThat(query.sort())
        .extracting(JsonApiQuery.SortField::name)
        .containsExactly("title", "author.full-name");
    assertThat(query.sort())
        .extracting(JsonApiQuery.SortField::isDescending)
        .containsExactly(true, false);
    assertThat(query.page("size", 10, 1, 100)).isEqualTo(20);
    assertThat(query.page("number", 1, 1, 100)).isEqualTo(1);
  }

  @Test
  void agreesWithTheJdksEncoderAndDecoder() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text =
          random
              .ints(8, 0, i % 2 == 0 ? 0x80 : 0xD000)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
      String[] pair = JsonApiQuery.EMPTY.with(text, text).toString().split("=", -1);

      assertThat(pair[0]).isEqualTo(encoded);
      assertThat(URLDecoder.decode(pair[1], StandardCharsets.UTF_8)).isEqualTo(text);
      assertThat(JsonApiQuery.parse(encoded + "=" + encoded).get(text)).isEqualTo(text);
    }
  }

  @Test
  void readsWhatBrowsersAndOtherClientsSend() {
    JsonApiQuery query =
        PARSER.parse(
            "?include=author%2Ccomments&&include=comments.author&filter[q]=a+b=100%&page%5bcursor%5d&filter[é]=é%2");

    assertThat(query.include()).containsExactly("author", "comments", "comments.author");
    assertThat(query.filter("q")).isEqualTo("a b=100%");
    assertThat(query.filter("é")).isEqualTo("é%2");
    assertThat(query.page("cursor")).isEmpty();
    assertThat(PARSER.parse(null)).isEqualTo(PARSER.parse("")).isEqualTo(JsonApiQuery.EMPTY);
  }

  @ParameterizedTest
  @CsvSource({"/a,/a?sort=id", "/a?,/a?sort=id", "/a?x=1,/a?x=1&sort=id", "/a#b?c,/a?sort=id#b?c"})
  void appendsItselfToAUrl(String url, String expected) {
    assertThat(JsonApiQuery.EMPTY.withSort("id").appendTo(url)).isEqualTo(expected);
    assertThat(JsonApiQuery.EMPTY.withSort("id").withSort().appendTo(url)).isEqualTo(url);
  }

  @Test
  void neverChangesHalfOfACharacterInSilence() {
    assertThatThrownBy(() -> JsonApiQuery.EMPTY.withFilter("q", "\uD83D").appendTo("/"))
        .hasMessageContaining("half of a character");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          include=writer                  | include: Cannot include "writer": "writer" is not among the relationships [author, comments]
          include=author.full-name        | include: Cannot include "author.full-name"
          include=author,                 | include: Cannot include "": a name is empty
          include=author..articles        | include: Cannot include "author..articles": a name is empty
          include=author.articles.author.articles.author.articles | include: Cannot include
          include[a]=author               | include[a]: This URL does not support
          fields=title                    | fields: This URL does not support
          fields[books]=title             | fields[books]: "books" is not among the types [articles, people, comments]
          fields[people]=fullName         | fields[people]: The type people has no attribute or relationship "fullName"
          fields[articles]=title,         | fields[articles]: The type articles has no attribute or relationship ""
          fields[articles][x]=title       | fields[articles][x]: This URL does not support
          sort=                           | sort: Expected at least one field
          sort=-                          | sort: Cannot sort by "": a name is empty
          sort=titel                      | sort: Cannot sort by "titel": there is no attribute "titel"
          sort=author                     | sort: Cannot sort by "author"
          sort=writer.name                | sort: Cannot sort by "writer.name": "writer" is not among
          filter[_]=1                     | filter[_]: This URL does not support
          filter[a=1                      | filter[a: This URL does not support
          filter[a]b=1                    | filter[a]b: This URL does not support
          filter[q]=%FF                   | filter[q]: The escapes in "%FF" are not UTF-8
          search=a                        | search: This URL does not support
          withCount=1                     | withCount: This URL does not support
          """)
  void refusesWhatTheModelLacksAndNamesTheParameter(String query, String error) {
    assertThat(errorOf(() -> PARSER.parse(query))).startsWith("400 parameter " + error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "101", "1.5", "+1", "", "x", "99999999999", "٣", "1&page[size]=2"})
  void refusesAPageNumberThatIsNoneOrOutOfRange(String size) {
    assertThat(errorOf(() -> PARSER.parse("page[size]=" + size).page("size", 10, 1, 100)))
        .startsWith("400 parameter page[size]: Expected");
  }

  @Test
  void limitsTheNumberAndTheDepthOfPaths() {
    JsonApiQueryParser tight = PARSER.withLimits(2, 1);

    assertThat(
            PARSER
                .parse("include=" + "author,".repeat(19) + "author.articles.author.articles.author")
                .include())
        .hasSize(20);
    assertThat(errorOf(() -> PARSER.parse("include=" + "author,".repeat(20) + "author")))
        .contains("at most 20 paths but found 21");
    assertThat(tight.parse("include=author,comments&sort=id,author.id").sort()).hasSize(2);
    assertThat(errorOf(() -> tight.parse("include=author&include=author&include=author")))
        .contains("at most 2 paths");
    assertThat(errorOf(() -> tight.parse("include=author.articles")))
        .contains("at most 1 relationships");
    assertThat(errorOf(() -> tight.parse("sort=author.articles.id")))
        .contains("at most 1 relationships");
  }

  @Test
  void anEndpointTakesOnlyWhatItLists() {
    JsonApiQueryParser narrow =
        PARSER
            .withIncludePaths("comments.author")
            .withSortFields("popularity")
            .withParameters("page[size]", "withCount", "ns:since");

    assertThat(
            narrow
                .parse("include=comments&sort=-popularity&page[size]=1&withCount=1&ns:since=2")
                .parameters())
        .hasSize(5);
    assertThat(errorOf(() -> narrow.parse("include=author")))
        .contains("only [comments, comments.author]");
    assertThat(errorOf(() -> narrow.parse("sort=title"))).contains("only [popularity]");
    assertThat(errorOf(() -> narrow.parse("page[number]=1")))
        .startsWith("400 parameter page[number]:");
    assertThat(errorOf(() -> PARSER.withIncludePaths().parse("include=")))
        .endsWith("does not support include");
    assertThat(errorOf(() -> PARSER.withSortFields().parse("sort=id")))
        .endsWith("does not support sort");
  }

  @Test
  void aMistakeOfTheServersAuthorIsNoClientError() {
    List<Runnable> mistakes =
        List.of(
            () -> PARSER.withIncludePaths("writer"),
            () -> PARSER.withParameters("search"),
            () -> PARSER.withParameters("ns:camelCase"),
            () -> PARSER.withLimits(0, 1),
            () -> JsonApiQueryParser.ofRelationship(ArticleJson.CODEC, "title"));

    mistakes.forEach(
        mistake ->
            assertThatThrownBy(mistake::run).isExactlyInstanceOf(IllegalArgumentException.class));
  }

  @Test
  void atARelationshipsOwnUrlPathsStartWithItsName() {
    JsonApiQueryParser parser = JsonApiQueryParser.ofRelationship(ArticleJson.CODEC, "comments");

    assertThat(parser.parse("include=comments.author&sort=body").include())
        .containsExactly("comments.author");
    assertThat(errorOf(() -> parser.parse("include=author"))).contains("starts with \"comments\"");
    assertThat(errorOf(() -> parser.parse("sort=title"))).startsWith("400 parameter sort:");
  }

  @Test
  void takesAnyNameWhereTheModelIsOpenButNeverSortsByASecret() {
    assertThat(
            JsonApiQueryParser.of(AlbumJson.CODEC)
                .parse("include=anything.x.y,items.poster&fields[tags]=name")
                .include())
        .hasSize(2);
    assertThat(
            JsonApiQueryParser.of(EventJson.CODEC)
                .parse("fields[events]=unknown&sort=unknown")
                .fields())
        .hasSize(1);
    assertThat(
            errorOf(
                () ->
                    JsonApiQueryParser.of(AccountJson.CODEC)
                        .check(JsonApiQuery.EMPTY.withSort("pin"))))
        .startsWith("400 parameter sort:");
  }
}
