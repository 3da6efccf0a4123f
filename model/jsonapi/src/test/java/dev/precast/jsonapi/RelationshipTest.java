package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.jsonapi.Relationship.State;
import dev.precast.jsonapi.blog.Album;
import dev.precast.jsonapi.blog.AlbumJson;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.Media;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the relationships of a document that was read resolve. */
class RelationshipTest {
  private static final String ADA = "{'type':'people','id':'9','attributes':{'full-name':'Ada'}}";
  private static final String FIRST = "{'type':'comments','id':'5','attributes':{'body':'First'}}";

  private static String document(String relationships, String included) {
    return "{'data':{'type':'articles','id':'1','attributes':{'title':'T'},'relationships':{"
        + relationships
        + "}},'included':["
        + included
        + "]}";
  }

  private static Article article(String relationships, String included) {
    return roundTrip(ArticleJson.ONE, document(relationships, included)).data();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                            | ABSENT     | is absent
          'author':{}                                   | NO_LINKAGE | has no linkage
          'author':null                                 | NO_LINKAGE | has no linkage
          'author':{'links':{'related':'/r'}}           | NO_LINKAGE | has no linkage; its related link is /r
          'author':{'data':null}                        | EMPTY      | is empty
          'author':{'data':[]}                          | EMPTY      | is empty
          'author':{'data':{'type':'people','id':'2'}}  | UNRESOLVED | refers to people/2, which is not included
          'author':{'data':{'type':'people','lid':'9'}} | UNRESOLVED | refers to people/lid:9, which is not included
          'author':{'data':{'id':'9'}}                  | UNRESOLVED | refers to {"id":"9"}, which is not a complete identifier
          'author':{'data':{'type':'comments','id':'5'}}| UNRESOLVED | refers to comments/5, which has a type that the relationship does not declare
          """)
  void aToOneWithoutItsResourceSaysWhy(String relationship, State state, String message) {
    ToOne<Person> author = article(relationship, ADA + "," + FIRST).author();

    assertThat(author.state()).isEqualTo(state);
    assertThat(author.orNull()).isNull();
    assertThatThrownBy(author::get)
        .isInstanceOf(JsonApiException.class)
        .hasMessage("The relationship author " + message);
  }

  @Test
  void keepsLinksAndMetaAndEachIdentifiersMeta() {
    ToOne<Person> author =
        article(
                "'author':{'meta':{'a':1},'links':{'self':'/s','related':{'href':'/r'}},"
                    + "'data':{'type':'people','id':'9','meta':{'b':2}}}",
                ADA)
            .author();

    assertThat(author.state()).isEqualTo(State.RESOLVED);
    assertThat(author.get().fullName()).isEqualTo("Ada");
    assertThat(author.meta()).containsOnlyKeys("a");
    assertThat(author.links().related()).isEqualTo("/r");
    assertThat(author.identifier().meta()).containsEntry("b", JsonValue.of(2));
    assertThat(author.identifier()).isEqualTo(author.get().identifier());
  }

  @Test
  void aToManyOfOneStaysAnArray() {
    Article article = article("'comments':{'data':[{'type':'comments','id':'5'}]}", FIRST);
    assertThat(article.comments().get()).extracting(Comment::body).containsExactly("First");
  }

  @Test
  void nullForAToManyIsEmptyAndStaysNull() {
    ToMany<Comment> comments = article("'comments':{'data':null}", "").comments();
    assertThat(comments.state()).isEqualTo(State.EMPTY);
    assertThat(comments.get()).isEmpty();
  }

  @Test
  void aToManyWithoutLinkageIsNotAnEmptyOne() {
    ToMany<Comment> comments = article("'comments':{'links':{'related':'/c'}}", "").comments();
    assertThat(comments.orNull()).isNull();
    assertThat(comments.resolved()).isEmpty();
    assertThatThrownBy(comments::get).hasMessageContaining("has no linkage");
  }

  @Test
  void aToManyNamesItsFirstDanglingTargetAndOffersTheRest() {
    ToMany<Comment> comments =
        article(
                "'comments':{'data':[{'type':'comments','id':'5'},{'type':'comments','id':'6'},7]}",
                FIRST)
            .comments();

    assertThat(comments.state()).isEqualTo(State.UNRESOLVED);
    assertThat(comments.orNull()).isNull();
    assertThat(comments.resolved()).extracting(Comment::id).containsExactly("5");
    assertThat(comments.identifiers())
        .extracting(ResourceIdentifier::isComplete)
        .containsExactly(true, true, false);
    assertThatThrownBy(comments::get).hasMessageContaining("comments/6");
  }

  @Test
  void acceptsTheOtherFormOfLinkageWhereNothingIsLost() {
    String ada = "{'type':'people','id':'9'}";
    Article article =
        article(
            "'author':{'data':[" + ada + "]},'comments':{'data':{'type':'comments','id':'5'}}",
            ADA + "," + FIRST);
    String two = json(document("'author':{'data':[" + ada + "," + ada + "]}", ""));

    assertThat(article.author().get().id()).isEqualTo("9");
    assertThat(article.comments().get()).hasSize(1);
    assertThatThrownBy(() -> ArticleJson.ONE.read(two))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("ToOne but found 2 (at /data/relationships/author,");
  }

  @Test
  void resolvesNestedIncludesThatComeFirstAndPointBackAtThePrimary() {
    String text =
        """
        {'included':[
          {'type':'people','id':'9','relationships':{'articles':{'data':[{'type':'articles','id':'1'}]}}},
          {'type':'comments','id':'5','attributes':{'body':'B'},
           'relationships':{'author':{'data':{'type':'people','id':'9'}}}}],
         'data':{'type':'articles','id':'1','attributes':{'title':'T'},
                 'relationships':{'comments':{'data':[{'type':'comments','id':'5'}]}}}}
        """;
    Article article = roundTrip(ArticleJson.ONE, text).data();
    Article again = ArticleJson.ONE.read(json(text)).data();

    assertThat(article.comments().get().get(0).author().get().articles().get().get(0))
        .isSameAs(article);
    assertThat(article).isEqualTo(again).hasSameHashCodeAs(again);
    assertThat(article)
        .hasToString("Article{id=1, author=absent, comments=[comments/5], title=T, subtitle=null}");
  }

  @Test
  void resolvesACycleWithinDataByIdAndByLid() {
    List<Person> people =
        roundTrip(
                PersonJson.MANY,
                """
                {'data':[
                  {'type':'people','id':'1','relationships':{'best-friend':{'data':{'type':'people','lid':'1'}}}},
                  {'type':'people','lid':'1','relationships':{'best-friend':{'data':{'type':'people','id':'1'}}}}]}
                """)
            .data();

    assertThat(people.get(0).bestFriend().get()).isSameAs(people.get(1));
    assertThat(people.get(1).bestFriend().get()).isSameAs(people.get(0));
  }

  @Test
  void equalityStopsAtTheLinkage() {
    String author = "'author':{'data':{'type':'people','id':'9'}}";
    assertThat(article(author, ADA))
        .isEqualTo(article(author, ""))
        .isNotEqualTo(article(author.replace('9', '8'), ""))
        .isNotEqualTo(ArticleJson.builder(article(author, "")).id("2").build())
        .isNotEqualTo(ArticleJson.builder(article(author, "")).title("U").build());
    assertThat(ToOne.empty()).isNotEqualTo(ToOne.absent());
  }

  @Test
  void theFirstOfARepeatIsTheTargetAndBothAreKept() {
    for (String meta : List.of("", ",'meta':{}")) {
      String author = "'author':{'data':{'type':'people','id':'9'" + meta + "}}";
      Article article = article(author, ADA + "," + ADA.replace("Ada", "Eve"));
      assertThat(article.author().get().fullName()).isEqualTo("Ada");
    }
  }

  @Test
  void resolvesPolymorphicTargetsAndKeepsUnknownTypes() {
    Document<Album> document =
        roundTrip(
            AlbumJson.ONE,
            """
            {'data':{'type':'albums','id':'1','relationships':{
               'items':{'data':[{'type':'videos','id':'1'},{'type':'images','id':'1'}]},
               'anything':{'data':[{'type':'images','id':'1'},{'type':'songs','id':'1'}]}}},
             'included':[
               {'type':'images','id':'1','attributes':{'width':640}},
               {'type':'videos','id':'1','relationships':{'poster':{'data':{'type':'images','id':'1'}}}},
               {'attributes':{'bpm':90},'id':'1','type':'songs',
                'relationships':{'cover':{'data':{'type':'images','id':'1'}}}}]}
            """);
    List<Media> items = document.data().items().get();
    List<Resource> anything = document.data().anything().get();
    UntypedResource song = (UntypedResource) anything.get(1);

    assertThat(((Media.Video) items.get(0)).poster().get().width()).isEqualTo(640);
    assertThat(anything.get(0)).isSameAs(items.get(1)).isSameAs(song.toOne("cover").get());
    assertThat(song.attributes()).containsEntry("bpm", JsonValue.of(90));
    assertThat(document.included(UntypedResource.class)).containsExactly(song);
  }

  @Test
  void readsTheDocumentsOfARelationshipsOwnUrl() {
    var many =
        roundTrip(
            JsonApi.TO_MANY, "{'data':[{'type':'people','id':'9'}],'included':[" + ADA + "]}");

    assertThat(many.find(many.data().get(0))).isSameAs(many.included().get(0));
    assertThat(roundTrip(JsonApi.TO_ONE, "{'data':{'type':'people','lid':'a'}}").data())
        .isEqualTo(ResourceIdentifier.local("people", "a"));
    assertThat(roundTrip(JsonApi.TO_ONE, "{'data':null}").dataOrNull()).isNull();
  }
}
