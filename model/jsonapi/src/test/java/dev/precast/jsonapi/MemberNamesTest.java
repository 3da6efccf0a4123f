package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.jsonapi.blog.Account;
import dev.precast.jsonapi.blog.AccountJson;
import dev.precast.jsonapi.blog.Feed_OtherJson;
import dev.precast.jsonapi.blog.StrictJson;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Members that are no fields, and fields that break the rules for names. */
class MemberNamesTest {
  private static final String JSON_LD =
      "{'type':'%s','id':'1','attributes':{'@context':'x','name':'N'},'relationships':{'@r':{'data':{'type':'a','id':'2'}}}}";

  @Test
  void aStrictModelIgnoresAtMembers() {
    for (int i = 0; i < 50; i++) {
      assertThat(StrictJson.CODEC.read(json(JSON_LD.formatted("strict"))).name()).isEqualTo("N");
    }
    assertThatThrownBy(
            () ->
                StrictJson.CODEC.read(
                    json(JSON_LD.formatted("strict").replace("@context", "context"))))
        .hasMessageContaining("\"context\"");
  }

  @Test
  void atMembersAreKeptWhereExtrasAreAndAreNoFields() {
    String document = "{'data':" + JSON_LD.formatted("a") + ",'included':[{'type':'a','id':'2'}]}";
    UntypedResource untyped = roundTrip(JsonApi.UNTYPED_ONE, document).data();

    assertThat(untyped.attributes()).containsOnlyKeys("name");
    assertThat(untyped.relationships()).isEmpty();
    assertThat(JsonApi.UNTYPED_ONE.toValue(Document.of(untyped).includeAll()).get("included"))
        .isEqualTo(value("[]"));
    assertThat(
            JsonApi.UNTYPED_ONE.toValue(Document.update(untyped)).at("/data/attributes/@context"))
        .isNotNull();
    assertThat(roundTrip(Feed_OtherJson.CODEC, JSON_LD.formatted("a")).extras())
        .containsKey("@context");
  }

  @Test
  void aNameThatIsGivenMayBeAnyThatAServerUses() {
    Account account =
        roundTrip(
            AccountJson.CODEC,
            """
            {'type':'accounts','id':'1','attributes':{'name':'N','bookmarked?':true,'id':7,'owner':'Ada'},
             'relationships':{'owner':{'data':{'type':'accounts','id':'1'}},'type':{'data':null}}}
            """);

    assertThat(List.of(account.id(), account.number(), account.bookmarked(), account.ownerName()))
        .containsExactly("1", 7, true, "Ada");
    assertThat(account.owner().get()).isSameAs(account);
    assertWrites(
        AccountJson.ONE,
        Document.changes(
            account, AccountJson.builder(account).ownerName("Eve").bookmarked(false).build()),
        "{'data':{'type':'accounts','id':'1','attributes':{'bookmarked?':false,'owner':'Eve'}}}");
  }
}
