package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.precast.ConvertingCodec;
import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonException;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Attributes that are quoted, empty, constant or secret. */
class AttributeFormsTest {
  @JsonApiResource(value = "accounts", naming = Naming.SNAKE_CASE, stripPrefixes = false)
  interface Account extends Resource {
    @JsonConstant("v1")
    String schema();

    boolean isLocal();

    @JsonQuoted
    @Nullable Long balance();

    @EmptyAsNull
    @Nullable Integer limit();

    @Redacted
    @Nullable Integer pin();

    @Redacted
    @JsonUsing(Loud.class)
    @Nullable String token();

    ToOne<Team> getTeam();
  }

  @JsonApiResource("teams")
  interface Team extends Resource {
    ToMany<Account> accounts();
  }

  /** Refuses to write, and quotes the value. */
  static final class Loud extends ConvertingCodec<String, String> {
    Loud() {
      super(
          JsonCodecs.STRING,
          text -> text,
          text -> {
            throw new IllegalArgumentException("Cannot write " + text);
          });
    }
  }

  private static final JsonCodec<Document<Account>> ONE = AttributeFormsTest_AccountJson.ONE;
  private static final JsonCodec<Document<Team>> TEAM = AttributeFormsTest_TeamJson.ONE;
  private static final String SECRET = "7351904";

  private final Account account =
      AttributeFormsTest_AccountJson.builder().id("1").isLocal(true).balance(5L).build();

  private static String document(String attributes) {
    return "{'data':{'type':'accounts','id':'1','attributes':{" + attributes + "}}}";
  }

  private static Account read(String attributes) {
    return ONE.read(json(document(attributes))).data();
  }

  @Test
  void prefixesStayInTheNamesOfAttributesAndRelationships() {
    Document<Account> read =
        roundTrip(
            ONE,
            "{'data':{'type':'accounts','id':'1','attributes':{'schema':'v1','is_local':true},"
                + "'relationships':{'get_team':{'data':{'type':'teams','id':'2'}}}}}");

    assertThat(read.data().isLocal()).isTrue();
    assertThat(read.data().getTeam().identifiers())
        .containsExactly(ResourceIdentifier.of("teams", "2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'balance':'5','limit':''",
        "'balance':5,'limit':false",
        "'balance':'5','limit':[]"
      })
  void quotesAndEmptyValuesAreWrittenBackAsTheyCame(String forms) {
    Document<Account> read = roundTrip(ONE, document("'schema':'v1','is_local':true," + forms));

    assertThat(read.data()).isEqualTo(account);
    assertWrites(ONE, read.fields("accounts", "balance,limit"), document(forms));
    assertWrites(ONE, Document.update(read.data(), "balance", "limit"), document(forms));
  }

  @Test
  void anUpdateClearsWithNullWhatWasSetToNull() {
    Account cleared =
        AttributeFormsTest_AccountJson.builder(read("'is_local':true,'balance':5,'limit':''"))
            .balance(null)
            .limit(null)
            .build();

    assertWrites(
        ONE, Document.update(cleared, "balance", "limit"), document("'balance':null,'limit':null"));
  }

  @Test
  void aConstantIsWrittenUnlessTheFieldsLeaveItOut() {
    String whole = document("'schema':'v1','is_local':true,'balance':'5'");

    assertThat(read("'is_local':true").schema()).isEqualTo("v1");
    assertWrites(ONE, Document.of(account), whole);
    assertWrites(ONE, Document.create(account), whole);
    assertWrites(ONE, Document.update(account), whole);
    assertWrites(ONE, Document.of(account).fields("accounts", "schema"), document("'schema':'v1'"));
    assertWrites(
        ONE, Document.of(account).fields("accounts", "is_local"), document("'is_local':true"));
    assertWrites(ONE, Document.update(account, "schema"), document("'schema':'v1'"));
    assertWrites(ONE, Document.update(account, "balance"), document("'balance':'5'"));
  }

  @Test
  void anotherValueOfAConstantIsAnError() {
    assertThatThrownBy(() -> read("'schema':'v2','is_local':true"))
        .hasMessageContaining(
            json("Expected 'v1' but found the string 'v2' (at /data/attributes/schema"));
  }

  @Test
  void aSecretIsWrittenButIsInNoToString() {
    String resource =
        "{'type':'accounts','id':'1','attributes':{'schema':'v1','is_local':true,'pin':"
            + SECRET
            + "}}";
    Document<Account> primary = roundTrip(ONE, "{'data':" + resource + "}");
    Document<Team> included =
        roundTrip(TEAM, "{'data':{'type':'teams','id':'2'},'included':[" + resource + "]}");

    for (Object shown :
        List.of(primary.data(), primary, included, Document.update(primary.data(), "pin"))) {
      assertThat(shown.toString()).contains("pin=<redacted>").doesNotContain(SECRET);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'x#'", "x#", "#.5", "{'#':x}"})
  void anErrorHidesItWhereverTheTypeStands(String wrong) {
    String attributes = "'attributes':{'is_local':true,'pin':" + wrong.replace("#", SECRET) + "}";
    for (String members :
        List.of("'type':'accounts'," + attributes, attributes + ",'type':'accounts'")) {
      String resource = json("{'id':'1'," + members + "}");

      assertHidden(
          catchThrowable(() -> AttributeFormsTest_AccountJson.CODEC.read(resource)),
          "/attributes/pin");
      assertHidden(
          catchThrowable(() -> ONE.read("{\"data\":" + resource + "}")), "/data/attributes/pin");
      assertHidden(
          catchThrowable(() -> TEAM.read("{\"included\":[" + resource + "]}")),
          "/included/0/attributes/pin");
    }
  }

  @Test
  void anErrorInWritingHidesItToo() {
    Account secret = AttributeFormsTest_AccountJson.builder(account).token(SECRET).build();

    for (Document<Account> document :
        List.of(
            Document.of(secret),
            Document.update(secret),
            Document.of(secret).fields("accounts", "token"))) {
      assertHidden(catchThrowable(() -> ONE.toJson(document)), "/data/attributes/token");
    }
  }

  private static void assertHidden(Throwable thrown, String pointer) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));

    assertThat(trace.toString()).contains("@Redacted").doesNotContain(SECRET);
    assertThat(((JsonException) thrown).pointer()).isEqualTo(pointer);
  }

  @Test
  void aSecretIsNotInTheToStringOfAnOperation() {
    Account secret =
        AttributeFormsTest_AccountJson.builder(account).pin(Integer.valueOf(SECRET)).build();

    for (Object shown :
        List.of(
            Operation.add(secret),
            OperationResult.of(secret),
            Document.ofOperations(List.of(Operation.update(secret, "pin"))),
            Document.ofResults(List.of(OperationResult.of(secret))))) {
      assertThat(shown.toString()).doesNotContain(SECRET);
    }
  }
}
