package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertValid;
import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.jsonapi.blog.AlbumJson;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Media_ImageJson;
import dev.precast.jsonapi.blog.Media_VideoJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Responses that are built in code. */
class ResponseTest {
  private static final Map<String, JsonValue> META = Map.of("n", JsonValue.of(1));

  private final Person ada = PersonJson.builder().id("9").fullName("Ada").build();
  private final Person eve = PersonJson.builder().id("2").fullName("Eve").bestFriend(ada).build();
  private final Comment first = CommentJson.builder().id("5").body("First").author(eve).build();
  private final Comment reply = CommentJson.builder().id("6").body("Reply").author(ada).build();
  private final Article notes =
      ArticleJson.builder()
          .id("1")
          .title("Notes")
          .author(ada)
          .comments(List.of(first, reply))
          .build();

  /** Returns what a valid response includes. */
  private static <D> List<String> included(JsonCodec<Document<D>> codec, Document<D> document) {
    assertValid(codec.toValue(document), DocumentKind.RESPONSE);
    return codec.read(codec.toBytes(document)).included().stream()
        .map(resource -> resource.identifier().toString())
        .toList();
  }

  @Test
  void writesEveryPartOfAResponse() {
    Article article =
        ArticleJson.builder()
            .id("1")
            .title("T")
            .links(Links.of("self", "urn:1"))
            .meta(META)
            .author(ToOne.<Person>ofIdentifier(ada.identifier().withMeta(META)).withMeta(META))
            .comments(ToMany.<Comment>absent().withLinks(Links.of("related", "urn:c")))
            .build();
    Document<List<Article>> document =
        Document.of(List.of(article))
            .withIncluded(List.of(ada))
            .withLinks(
                Links.of("self", "urn:s")
                    .with("next", null)
                    .withLink("last", Link.of("urn:l").withTitle("L")))
            .withMeta(META)
            .withJsonapi(
                JsonApiObject.of("1.1").withExt("urn:e").withProfile("urn:p").withMeta(META))
            .withExtra("@context", JsonValue.TRUE);

    assertWrites(
        ArticleJson.MANY,
        document,
        """
        {'data':[{'type':'articles','id':'1','attributes':{'title':'T'},'relationships':{
            'author':{'data':{'type':'people','id':'9','meta':{'n':1}},'meta':{'n':1}},
            'comments':{'links':{'related':'urn:c'}}},'links':{'self':'urn:1'},'meta':{'n':1}}],
         'included':[{'type':'people','id':'9','attributes':{'full-name':'Ada'}}],
         'links':{'self':'urn:s','next':null,'last':{'href':'urn:l','title':'L'}},'meta':{'n':1},
         'jsonapi':{'version':'1.1','ext':['urn:e'],'profile':['urn:p'],'meta':{'n':1}},'@context':true}
        """);
    assertValid(ArticleJson.MANY.toValue(document), DocumentKind.RESPONSE);
    assertThat(ArticleJson.MANY.read(ArticleJson.MANY.toBytes(document))).isEqualTo(document);
    assertThatThrownBy(() -> document.withExtra("data", JsonValue.NULL))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void writesResponsesWithoutResources() {
    assertWrites(ArticleJson.ONE, Document.ofNull(), "{'data':null}");
    assertWrites(ArticleJson.ONE, Document.ofMeta(META), "{'meta':{'n':1}}");
    assertWrites(
        ArticleJson.MANY,
        Document.of(List.<Article>of()).include("author"),
        "{'data':[],'included':[]}");
  }

  @Test
  void includesWhatThePathsLeadToAndEachResourceOnce() {
    Document<Article> document = Document.of(notes);

    assertThat(included(ArticleJson.ONE, document)).isEmpty();
    assertThat(included(ArticleJson.ONE, document.include("author"))).containsExactly("people/9");
    assertThat(included(ArticleJson.ONE, document.include("author,comments.author", "comments")))
        .containsExactly("people/9", "comments/5", "comments/6", "people/2");
    assertThat(included(ArticleJson.ONE, document.includeAll())).hasSize(4);
    assertThat(included(PersonJson.MANY, Document.of(List.of(eve, ada, eve)).includeAll()))
        .isEmpty();
  }

  @Test
  void includesOnceWhatIsReachedByItsIdAndByItsLocalId() {
    Person both = PersonJson.builder(eve).lid("e").build();
    Person local = PersonJson.builder().lid("e").build();
    Person byId = PersonJson.builder().id("3").bestFriend(both).build();
    Person byLid = PersonJson.builder().id("4").bestFriend(local).build();
    Document<List<Person>> document = Document.of(List.of(byId, byLid));

    for (var including :
        List.of(document.includeAll(), document.include("best-friend.best-friend"))) {
      assertThat(PersonJson.MANY.read(PersonJson.MANY.toBytes(including)).included())
          .containsExactly(both, ada);
    }
  }

  @Test
  void followsAPathThatOnlyOneSubtypeHas() {
    var poster = Media_ImageJson.builder().id("1").width(1).build();
    var video = Media_VideoJson.builder().id("1").poster(poster).build();
    var album = AlbumJson.builder().id("1").items(List.of(video)).anything(List.of(eve)).build();

    assertThat(
            included(
                AlbumJson.ONE, Document.of(album).include("items.poster,anything.best-friend")))
        .containsExactly("videos/1", "images/1", "people/2", "people/9");
  }

  @Test
  void refusesAWrongPathBeforeAnyOutputEvenWithoutData() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Document<List<Article>> document = Document.of(List.<Article>of()).include("comments.writer");

    assertThatThrownBy(() -> ArticleJson.MANY.write(document, out))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("\"writer\" is not among the relationships [author]");
    assertThat(out.size()).isZero();
  }

  @Test
  void refusesTwoDifferentResourcesWithOneIdentity() {
    Person other = PersonJson.builder(ada).fullName("Augusta").build();
    assertThatThrownBy(() -> Document.of(List.of(ada, other))).hasMessageContaining("people/9");
  }

  @Test
  void writesSparseFieldsets() {
    assertWrites(
        ArticleJson.ONE,
        Document.of(notes)
            .include("author")
            .fields("articles", "subtitle,author")
            .fields("people", ""),
        """
        {'data':{'type':'articles','id':'1','attributes':{'subtitle':null},
                 'relationships':{'author':{'data':{'type':'people','id':'9'}}}},
         'included':[{'type':'people','id':'9'}]}
        """);
    assertWrites(
        ArticleJson.ONE,
        Document.of(notes).fields("articles", "title", "unknown"),
        "{'data':{'type':'articles','id':'1','attributes':{'title':'Notes'}}}");
  }

  @Test
  void writesACycleThatAnIdentifierCloses() {
    Person author =
        PersonJson.builder(ada)
            .articles(ToMany.ofIdentifiers(List.of(ResourceIdentifier.of(ArticleJson.TYPE, "1"))))
            .build();
    Document<Article> document =
        Document.of(ArticleJson.builder(notes).author(author).build())
            .include("author.articles.comments");
    Article read = ArticleJson.ONE.read(ArticleJson.ONE.toBytes(document)).data();

    assertThat(included(ArticleJson.ONE, document))
        .containsExactly("people/9", "comments/5", "comments/6");
    assertThat(read.author().get().articles().get().get(0)).isSameAs(read);
  }

  @Test
  void writesACycleOfTheUsersOwnImplementation() {
    Document<Person> document = Document.<Person>of(new Ring(0)).includeAll();
    Person read = PersonJson.ONE.read(PersonJson.ONE.toBytes(document)).data();

    assertThat(included(PersonJson.ONE, document)).containsExactly("people/1", "people/2");
    assertThat(read.bestFriend().get().bestFriend().get().bestFriend().get()).isSameAs(read);
    assertThat(PersonJson.builder(new Ring(0)).build()).isEqualTo(read);
  }

  /** One of three people in a ring, who makes a new instance of the next on every call. */
  private record Ring(int place) implements Person {
    @Override
    public String id() {
      return String.valueOf(place);
    }

    @Override
    public @Nullable String lid() {
      return null;
    }

    @Override
    public ResourceIdentifier identifier() {
      return ResourceIdentifier.of(PersonJson.TYPE, id());
    }

    @Override
    public Links links() {
      return Links.EMPTY;
    }

    @Override
    public Map<String, JsonValue> meta() {
      return META;
    }

    @Override
    public String fullName() {
      return "No. " + place;
    }

    @Override
    public ToMany<Article> articles() {
      return ToMany.empty();
    }

    @Override
    public ToOne<Person> bestFriend() {
      return ToOne.of(new Ring((place + 1) % 3));
    }
  }

  @Test
  void aCopyGetsAttributesOnlyOnceItHasAny() {
    Person bare = PersonJson.CODEC.read(json("{'type':'people','id':'1','attributes':null}"));

    assertWrites(
        PersonJson.CODEC,
        PersonJson.builder(bare).id("2").build(),
        "{'type':'people','id':'2','attributes':null}");
    assertWrites(
        PersonJson.CODEC,
        PersonJson.builder(bare).fullName("A").build(),
        "{'type':'people','id':'1','attributes':{'full-name':'A'}}");
  }

  @Test
  void aBuilderDoesNotChangeWhatItHasBuilt() {
    PersonJson.Builder builder = PersonJson.builder().id("1").bestFriend(ada);
    Person built = builder.build();
    builder.id("2").bestFriend(eve);

    assertThat(built.id()).isEqualTo("1");
    assertThat(built.bestFriend().get()).isSameAs(ada);
  }

  @Test
  void makesErrorsFromExceptionsAndViolations() {
    JsonException exception =
        catchThrowableOfType(JsonException.class, () -> ArticleJson.ONE.read(json("{'data':1}")));
    Violation violation =
        JsonApiValidator.validate(value("{'data':{}}"), DocumentKind.CREATE, Rules.SCHEMA).get(0);
    ApiError own =
        ApiError.of(404, "Not found")
            .withId("i")
            .withParameter("p")
            .withHeader("h")
            .withLinks(Links.of("about", "urn:a"))
            .withMeta(META);
    JsonValue written =
        ArticleJson.ONE.toValue(
            Document.ofErrors(List.of(ApiError.of(exception), ApiError.of(violation), own)));
    List<ApiError> read = ArticleJson.ONE.fromValue(written).errors();

    assertValid(written, DocumentKind.RESPONSE);
    assertThat(read).extracting(ApiError::status).containsExactly("400", "400", "404");
    assertThat(List.of(own.statusCode(), own.withStatus(7).statusCode())).containsExactly(404, 500);
    assertThat(read).extracting(ApiError::pointer).containsExactly("/data", "/data", null);
    assertThat(read.get(0).detail()).isEqualTo(exception.getMessage());
    assertThat(read.get(1).code()).isEqualTo("required-member");
    assertThat(List.of(read.get(2).id(), read.get(2).parameter(), read.get(2).header()))
        .containsExactly("i", "p", "h");
  }
}
