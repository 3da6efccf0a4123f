package dev.precast.gedcomx.familysearch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilySearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'errors':[{'code':401,'label':'Unauthorized','message':'Sign in'}]}  | Sign in
      {'errors':[{'message':'One'},{'label':'Two'},{'code':429},{}]}        | One; Two; Error 429; An error without a message
      {'errors':['Bare'],'persons':[],'links':[{'rel':'help'}]}             | Bare
      {'errors':[{'code':'NotFound','message':'Gone'}],'warnings':['x']}    | Gone
      {'errors':{'message':'Alone'}}                                        | Alone
      {'error':'invalid_grant','error_description':'The code has expired'}  | The code has expired
      """)
  void anErrorBodyThrowsWithItsMessage(String body, String message) {
    assertThat(
            assertThrows(FamilySearchApiException.class, () -> FamilySearch.readTree(json(body))))
        .hasMessage(message);
    assertThat(
            assertThrows(FamilySearchApiException.class, () -> FamilySearch.readFeed(json(body))))
        .hasMessage(message);
  }

  @Test
  void theExceptionHasTheErrorsWholeAndAShortMessageOnOneLine() {
    String text = "a".repeat(5_000);
    byte[] body = json("{'errors':[{'code':500,'message':'\\n" + text + "'}]}");

    FamilySearchApiException e =
        assertThrows(FamilySearchApiException.class, () -> FamilySearch.readTree(body));

    assertThat(e.getMessage()).hasSizeLessThan(1_100).hasLineCount(1);
    assertThat(e.errors())
        .containsExactly(FamilySearchErrorJson.builder().code(500).message("\n" + text).build());
  }

  @Test
  void dataBesideErrorsIsReturned() {
    assertThat(FamilySearch.readTree(json("{'persons':[{}],'errors':['a']}")).errors()).hasSize(1);
    assertThat(FamilySearch.readTree(json("{'users':[{}],'errors':['a']}")).users()).hasSize(1);
    assertThat(FamilySearch.readFeed(json("{'entries':[{}],'errors':['a']}")).entries()).hasSize(1);
  }

  @Test
  void anEmptyResultIsNoError() {
    assertThat(FamilySearch.readTree(json("{'errors':[]}")).persons()).isEmpty();
    assertThat(FamilySearch.readFeed(json("{'results':0}")).results()).isZero();
  }

  @Test
  void aFeedIsNoTreeAndATreeNoFeed() {
    assertThatThrownBy(() -> FamilySearch.readTree(json("{'entries':[{}]}")))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("is a feed");
    assertThatThrownBy(() -> FamilySearch.readFeed(json("{'persons':[{}]}")))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("is a tree");
  }

  @Test
  void malformedErrorsSayWhere() {
    assertThat(
            assertThrows(
                    JsonException.class,
                    () -> FamilySearch.readTree(json("{'errors':[{'code':[]}]}")))
                .pointer())
        .isEqualTo("/errors/0/code");
  }

  @Test
  void theOptionsApply() {
    byte[] body = json("{'id':'a','id':'b'}");
    JsonOptions options = JsonOptions.DEFAULT.withLastMemberWins(true);

    assertThat(FamilySearch.readTree(body, options).id()).isEqualTo("b");
    assertThat(FamilySearch.readFeed(body, options).id()).isEqualTo("b");
  }

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }
}
