package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.errorOf;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.jsonapi.blog.AccountJson;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Feed;
import dev.precast.jsonapi.blog.FeedJson;
import dev.precast.jsonapi.blog.Feed_OtherJson;
import dev.precast.jsonapi.blog.Media;
import dev.precast.jsonapi.blog.MediaJson;
import dev.precast.jsonapi.blog.Media_ImageJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import dev.precast.jsonapi.blog.Post;
import dev.precast.jsonapi.blog.PostJson;
import dev.precast.jsonapi.blog.Post_OriginJson;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A request as a server gets it. */
class JsonApiRequestTest {
  private static final JsonCodec<JsonApiRequest<Post>> REQUEST = JsonApi.request(PostJson.CODEC);

  private final Person ada = PersonJson.builder().id("9").fullName("Ada").build();
  private final Comment comment = CommentJson.builder().id("5").body("B").build();
  private final Post stored =
      PostJson.builder()
          .id("1")
          .title("T")
          .summary("S")
          .tags("a")
          .published(false)
          .origin(Post_OriginJson.builder().city("Bern").zip("3000").build())
          .links(Links.of("self", "/1"))
          .meta(Map.of("n", JsonValue.of(1)))
          .author(ada)
          .comments(
              ToMany.of(List.of(comment)).withLinks(Links.of("related", "/c").with("next", "/c?2")))
          .build();

  private static JsonApiRequest<Post> patch(String members) {
    return REQUEST.read(json("{'data':{'type':'posts','id':'1'," + members + "}}"));
  }

  @Test
  void keepsAbsentNullAndValueApart() {
    JsonApiRequest<Post> request = patch("'attributes':{'summary':null,'tags':['b']}");

    assertThat(request.applyTo(stored))
        .isEqualTo(PostJson.builder(stored).summary(null).tags("b").build());
    assertThat(request.attribute("title").isAbsent()).isTrue();
    assertThat(request.attribute("summary").isNull()).isTrue();
    assertThat(request.attribute("tags").get()).isEqualTo(value("['b']"));
    assertThat(request.fields()).containsExactly("summary", "tags");
    assertThatThrownBy(() -> request.attribute("titel"))
        .hasMessageContaining("no attribute \"titel\"");
  }

  @Test
  void nullResetsADefaultACollectionAndAFlattenedModel() {
    Post updated =
        patch("'attributes':{'published':null,'tags':null,'city':null,'postcode':null}")
            .applyTo(stored);

    assertThat(updated.published()).isTrue();
    assertThat(updated.tags()).isEmpty();
    assertThat(updated.origin()).isNull();
  }

  @Test
  void anAliasReplacesItsFieldAndCannotHideIt() {
    JsonApiRequest<Post> request =
        patch("'attributes':{'teaser':'U','@x':1},'relationships':{'writer':{'data':null},'@y':2}");

    assertThat(request.fields()).containsExactly("summary", "author");
    assertThat(request.attribute("summary").get().asString()).isEqualTo("U");
    assertThat(request.applyTo(stored))
        .isEqualTo(PostJson.builder(stored).summary("U").author(ToOne.empty()).build());
  }

  @Test
  void replacesLinkageAndKeepsWhatIsTheServers() {
    JsonApiRequest<Post> request =
        patch(
            """
            'links':{'self':'/evil'},'meta':{'n':2},'relationships':{'comments':{'links':{'related':'/evil'},
              'data':[{'type':'comments','id':'6','links':{}},{'type':'comments','id':'5'}]}}
            """);
    Post updated = request.applyTo(stored);

    assertThat(request.targets())
        .hasToString("[comments/6, comments/5]")
        .isEqualTo(updated.comments().identifiers());
    assertThat(updated.comments().resolved()).containsExactly(comment);
    assertThat(updated.comments().links()).isEqualTo(Links.of("related", "/c"));
    assertThat(updated.author().get()).isSameAs(ada);
    assertThat(updated.links()).isEqualTo(stored.links());
    assertThat(updated.meta()).isEqualTo(stored.meta());
    assertThat(
            JsonApiValidator.validate(
                PostJson.ONE.toValue(Document.of(updated)),
                DocumentKind.RESPONSE,
                Rules.SPECIFICATION))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          []                                    | 400 pointer : Missing the member "data"
          {'data':null}                         | 400 pointer /data: Expected an object
          {'data':[{'type':'posts','id':'1'}]}  | 400 pointer /data: Expected an object
          {'data':{'id':'1'}}                   | 400 pointer /data: Expected the member "type"
          {'data':{'type':'posts'}}             | 400 pointer /data: Missing the member "id"
          {'data':{'type':'posts','lid':'a'}}   | 400 pointer /data: Missing the member "id"
          {'data':{'type':'posts','id':true}}   | 400 pointer /data/id: Expected a string
          {'data':{'type':'people','id':'1'}}   | 409 pointer /data/type: Expected one of [posts] but found "people"
          {'data':{'type':'posts','id':'2'}}    | 409 pointer /data/id: Expected "1" but found "2"
          """)
  void refusesAWrongEnvelope(String body, String error) {
    assertThat(errorOf(() -> REQUEST.read(json(body)).applyTo(stored))).startsWith(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'attributes':1                          | 400 pointer /data/attributes: Expected an object
          'attributes':{'titel':'U'}              | 400 pointer /data/attributes/titel: The type posts has no attribute
          'attributes':{'a/b':1}                  | 400 pointer /data/attributes/a~1b: The type posts has no attribute
          'attributes':{'title':null}             | 400 pointer /data/attributes/title: Expected a string but found null
          'attributes':{'tags':['a',1]}           | 400 pointer /data/attributes/tags/1: Expected a string
          'attributes':{'city':null}              | 400 pointer /data/attributes/city: Expected a string but found null
          'attributes':{'summary':'a','teaser':'b'} | 400 pointer /data/attributes/teaser:
          'relationships':{'author':{'data':{'type':'people','lid':'q'}}} | 400 pointer /data/relationships/author/data/lid: No resource in this request
          'attributes':{'title':' '}              | 422 pointer /data: Blank title
          'relationships':{'editor':{'data':null}} | 400 pointer /data/relationships/editor: The type posts has no relationship
          'relationships':{'author':{'meta':{}}}  | 400 pointer /data/relationships/author: A relationship in a request must have
          'relationships':{'author':{'data':[]}}  | 400 pointer /data/relationships/author/data: Expected one identifier or null
          'relationships':{'comments':{'data':null}} | 400 pointer /data/relationships/comments/data: Expected an array
          'relationships':{'comments':{'data':[{'type':'comments'}]}} | 400 pointer /data/relationships/comments/data/0: Expected an identifier
          'relationships':{'author':{'data':{'type':'comments','id':'5'}}} | 409 pointer /data/relationships/author/data/type: Expected one of [people]
          'relationships':{'author':{'data':null},'writer':{'data':{'type':'people','id':'1'}}} | 400 pointer /data/relationships/writer: This relationship is also given
          """)
  void refusesAWrongField(String members, String error) {
    assertThat(errorOf(() -> patch(members).applyTo(stored))).startsWith(error);
  }

  @Test
  void createsWithoutWhatOnlyAServerMaySay() {
    JsonApiRequest<Post> request =
        REQUEST.read(
            json(
                """
            {'data':{'type':'posts','lid':'a','x':1,'links':{'self':'/evil'},'attributes':{'title':'T'},
              'relationships':{'author':{'data':{'type':'people','id':'9'},'links':{'self':'/evil'}}}}}
            """));

    assertThat(request.identifier()).isEqualTo(ResourceIdentifier.local("posts", "a"));
    assertWrites(
        PostJson.CODEC,
        request.create(),
        "{'type':'posts','lid':'a','attributes':{'title':'T'},'relationships':{'author':{'data':{'type':'people','id':'9'}}}}");
    assertThat(REQUEST.toValue(request).at("/data/x")).isEqualTo(JsonValue.of(1));
    assertThat(errorOf(() -> REQUEST.read(json("{'data':{'type':'posts'}}")).create()))
        .isEqualTo("400 pointer /data: Missing the required member \"title\" (at /data)");
  }

  @Test
  void anEndpointOfMixedTypesStillRefusesToChangeOne() {
    var request =
        JsonApi.request(MediaJson.CODEC).read(json("{'data':{'type':'videos','id':'1'}}"));

    assertThat(request.create()).isInstanceOf(Media.Video.class);
    assertThat(errorOf(() -> request.applyTo(Media_ImageJson.builder().id("1").width(1).build())))
        .startsWith("409 pointer /data/type: Expected \"images\"");
  }

  @Test
  void aModelWithExtrasTakesUnknownFields() {
    Feed.Other current =
        Feed_OtherJson.CODEC.read(json("{'type':'ads','id':'1','attributes':{'a':1,'b':2}}"));
    String body =
        "{'data':{'type':'ads','id':'1','attributes':{'b':3},'relationships':{'r':{'data':[]}}}}";

    assertWrites(
        Feed_OtherJson.CODEC,
        JsonApi.request(Feed_OtherJson.CODEC).read(json(body)).applyTo(current),
        "{'type':'ads','id':'1','attributes':{'a':1,'b':3},'relationships':{'r':{'data':[]}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'attributes':{'id':1}",
        "'attributes':{'type':1}",
        "'attributes':{'source':1}",
        "'attributes':{'a+b':1}",
        "'relationships':{'rank':{'data':null}}",
        "'attributes':{'r':1},'relationships':{'r':{'data':null}}"
      })
  void extrasTakeNoNameThatAResponseCouldNotHave(String members) {
    String body = json("{'data':{'type':'ads'," + members + "}}");

    assertThat(errorOf(() -> JsonApi.request(FeedJson.CODEC).read(body)))
        .startsWith("400")
        .contains("The type ads has no");
  }

  @JsonApiResource("forms")
  record Form(
      String id,
      @JsonFlatten @Nullable Answer answer,
      ToOne<Form> next,
      @JsonExtras Map<String, JsonValue> extras)
      implements RecordResource {
    @Override
    public JsonCodec<Form> resourceCodec() {
      return JsonApiRequestTest_FormJson.CODEC;
    }
  }

  @JsonModel
  record Answer(int number, @JsonMember(required = true) @Nullable String text) {}

  private static JsonApiRequest<Form> form(String members) {
    return JsonApi.request(JsonApiRequestTest_FormJson.CODEC)
        .read(json("{'data':{'type':'forms'," + members + "}}"));
  }

  @Test
  void aServerGivesANewResourceItsIdAndRefusesAClients() {
    Form created =
        form("'lid':'a','relationships':{'next':{'data':{'type':'forms','lid':'a'},'meta':{'n':1}}}")
            .create("7");

    assertThat(created.next().get()).isSameAs(created);
    assertWrites(
        JsonApiRequestTest_FormJson.CODEC,
        created,
        "{'type':'forms','id':'7','attributes':{},'relationships':{'next':{'data':{'type':'forms','id':'7'},'meta':{'n':1}}}}");
    assertThat(errorOf(() -> form("'id':'1'").create("7"))).startsWith("403 pointer /data/id:");
  }

  @Test
  void aFlattenedModelKeepsANullThatItRequires() {
    Form current = form("'attributes':{'number':1,'text':'T'}").create("7");

    assertThat(form("'id':'7','attributes':{'text':null}").applyTo(current).answer())
        .isEqualTo(new Answer(1, null));
    assertThat(form("'id':'7','attributes':{'text':null,'number':null}").applyTo(current).answer())
        .isNull();
  }

  @Test
  void aRecordRefusesARelationshipThatItCouldNotKeep() {
    assertThat(errorOf(() -> form("'relationships':{'r':{'data':null}}")))
        .startsWith("400 pointer /data/relationships/r:");
  }

  @Test
  void whatIsStoredIsNotHeldToTheLimitsForRequests() {
    Post wordy = PostJson.builder(stored).summary("s".repeat(300)).build();
    var tight = REQUEST.with(JsonOptions.DEFAULT.withMaxStringLength(200));

    assertThat(tight.read(json("{'data':{'type':'posts','id':'1'}}")).applyTo(wordy))
        .isEqualTo(wordy);
  }

  @Test
  void anOperationIsAppliedOnlyToWhatItsRefNames() {
    String body =
        json(
            "{'atomic:operations':[{'op':'update','ref':{'type':'posts',%s},'data':{'type':'posts','lid':'a'}}]}");
    Function<String, Post> apply =
        ref ->
            JsonApi.UNTYPED
                .read(body.formatted(json(ref)))
                .operations()
                .get(0)
                .request(PostJson.CODEC)
                .applyTo(stored);

    assertThat(apply.apply("'id':'1'")).isEqualTo(stored);
    assertThat(errorOf(() -> assertThat(apply.apply("'id':'2'")).isNull()))
        .startsWith("409 pointer /atomic:operations/0/ref:");
    assertThat(errorOf(() -> assertThat(apply.apply("'id':'1','relationship':'author'")).isNull()))
        .startsWith("400 pointer /atomic:operations/0/ref/relationship:");
  }

  @Test
  void operationsThatWereReadShowNoSecretOfTheirCodecsModels() {
    String body =
        json(
            "{'atomic:operations':[{'op':'add','data':{'type':'accounts','attributes':{'pin':4711}}}]}");

    assertThat(AccountJson.ONE.read(body).toString()).contains("<redacted>").doesNotContain("4711");
  }

  @Test
  void showsNoSecret() {
    var codec = JsonApi.request(AccountJson.CODEC);
    String body = json("{'data':{'type':'accounts','attributes':{'name':'N','pin':%s}}}");

    assertThat(errorOf(() -> codec.read(body.formatted("\"s3cret\"")).create()))
        .contains("/data/attributes/pin")
        .doesNotContain("s3cret");
    assertThat(errorOf(() -> codec.read(body.formatted("s3cret")))).doesNotContain("s3cret");
    assertThat(codec.read(body.formatted(4711)).toString()).contains("pin").doesNotContain("4711");
  }

  @Test
  void theCodecsLimitsApplyAndAreNeverDroppedInSilence() {
    JsonOptions roomy = JsonOptions.DEFAULT.withMaxNumberDigits(2_000);
    String body =
        json("{'data':{'type':'posts','id':'1','attributes':{'price':" + "1".repeat(1_500) + "}}}");

    assertThat(errorOf(() -> REQUEST.read(body))).contains("withMaxNumberDigits");
    assertThat(REQUEST.with(roomy).read(body).applyTo(stored).price().precision()).isEqualTo(1_500);
    assertThatThrownBy(() -> JsonApi.request(PostJson.CODEC.with(roomy)))
        .hasMessageContaining("on the result");
  }

  @Test
  void anErrorInAnOperationHasItsPointerInTheWholeRequest() {
    List<Operation> operations =
        JsonApi.UNTYPED
            .read(
                json(
                    """
            {'atomic:operations':[{'op':'add','data':{'type':'posts','attributes':{'title':1}}},
              {'op':'add','data':{'type':'people'}},{'op':'add'},
              {'op':'update','data':{'type':'posts','lid':'a','attributes':{'title':'U'}}}]}
            """))
            .operations();
    var results =
        JsonApi.UNTYPED.read(json("{'atomic:results':[{},{'data':{'type':'posts'}}]}")).results();

    assertThat(errorOf(() -> operations.get(0).resource(PostJson.CODEC)))
        .startsWith("400 pointer /atomic:operations/0/data/attributes/title:");
    assertThat(errorOf(() -> operations.get(0).request(PostJson.CODEC).create()))
        .startsWith("400 pointer /atomic:operations/0/data/attributes/title:");
    assertThat(errorOf(() -> operations.get(1).resource(PostJson.CODEC)))
        .startsWith("409 pointer /atomic:operations/1/data/type:");
    assertThat(errorOf(() -> operations.get(2).request(PostJson.CODEC)))
        .startsWith("400 pointer /atomic:operations/2:");
    assertThat(errorOf(() -> results.get(1).resource(PostJson.CODEC)))
        .startsWith("400 pointer /atomic:results/1/data:");
    assertThat(operations.get(3).request(PostJson.CODEC).applyTo(stored).title()).isEqualTo("U");
  }

  @Test
  void theReaderOfDocumentsAlsoMakesAWrongTypeAConflict() {
    assertThat(errorOf(() -> PostJson.ONE.read(json("{'data':{'type':'people'}}"))))
        .startsWith("409 pointer /data/type: Expected one of [posts]");
  }
}
