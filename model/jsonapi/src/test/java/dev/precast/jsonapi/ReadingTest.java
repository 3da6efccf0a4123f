package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static dev.precast.jsonapi.Json.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Event;
import dev.precast.jsonapi.blog.EventJson;
import dev.precast.jsonapi.blog.Media;
import dev.precast.jsonapi.blog.MediaJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import dev.precast.jsonapi.blog.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed reading of documents, resource objects and attributes. */
class ReadingTest {
  private static final String HOST = "'relationships':{'host_person':{'data':null}}";

  @Test
  void readsTheMembersOfAResourceInAnyOrderAndSpacingFromAnyInput() throws IOException {
    List<String> members =
        new ArrayList<>(
            List.of(
                "'type':'people'",
                "'id':'9'",
                "'lid':'x'",
                "'attributes':{'full-name':'Ada'}",
                "'relationships':{'best-friend':{'data':{'id':'9','type':'people'}},'articles':{}}",
                "'links':{'self':'/9'}",
                "'meta':{'type':'articles'}"));
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Collections.shuffle(members, random);
      String text = "{'data':null,'included':[{" + String.join(",", members) + "}]}";
      Document<Article> document = roundTrip(ArticleJson.ONE, text);
      Person ada = document.included(Person.class).get(0);
      String indented =
          JsonValue.CODEC.with(JsonOptions.DEFAULT.withIndent(" ")).toJson(value(text));

      assertThat(List.of(ada.id(), ada.lid(), ada.fullName(), ada.links().self()))
          .containsExactly("9", "x", "Ada", "/9");
      assertThat(ada.bestFriend().get()).isSameAs(ada);
      assertThat(ArticleJson.ONE.read(trickle(indented))).isEqualTo(document);
    }
  }

  @Test
  void findsALateTypeBeyondTheBufferOfAStream() throws IOException {
    String title = "x".repeat(200_000);
    String text = json("{'data':{'attributes':{'title':'" + title + "'},'type':'articles'}}");
    assertThat(ArticleJson.ONE.read(trickle(text)).data().title()).isEqualTo(title);
  }

  @Test
  void readsASparseFieldset() {
    String text = "{'data':[{'type':'people','id':'1'},{'type':'people','attributes':{}}]}";
    for (Person person : roundTrip(PersonJson.MANY, text).data()) {
      assertThat(person.fullName()).isNull();
      assertThat(person.articles().state()).isEqualTo(Relationship.State.ABSENT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",'attributes':{}", ",'attributes':[]", ",'attributes':null"})
  void aMissingAttributePointsToNullable(String attributes) {
    assertThatThrownBy(
            () -> ArticleJson.ONE.read(json("{'data':{'type':'articles'" + attributes + "}}")))
        .isInstanceOf(JsonException.class)
        .hasMessageContainingAll("\"title\"", "@Nullable", "sparse fieldset", "(at /data");
  }

  @Test
  void refusesAPrimaryResourceOfAnotherTypeBeforeItsAttributes() {
    assertFails(
        ArticleJson.MANY,
        "{'data':[{'attributes':{'title':1},'type':'people'}]}",
        "Expected one of [articles] but found \"people\" (at /data/0/type");
    assertFails(MediaJson.ONE, "{'data':{'type':'x'}}", "Expected one of [images, videos]");
  }

  @Test
  void pointsOutAMisspeltType() {
    assertFails(
        ArticleJson.ONE, "{'data':{'Type':'articles'}}", "(is \"Type\" a misspelling of it?)");
  }

  @Test
  void saysWhichCodecTheDataNeeds() {
    assertFails(ArticleJson.ONE, "{'data':[]}", "needs the MANY codec (at /data,");
    assertFails(ArticleJson.MANY, "{'data':{}}", "needs the ONE codec (at /data,");
  }

  @Test
  void locatesABadAttributeWhenTheTypeComesLast() {
    assertFails(
        ArticleJson.ONE,
        "{'included':[{'attributes':{'body':1},'type':'comments'}]}",
        "(at /included/0/attributes/body, line 1, column 36)");
  }

  @Test
  void nullDataIsNotAbsentData() {
    Document<List<Article>> document = roundTrip(ArticleJson.MANY, "{'data':null}");
    assertThat(document.hasData()).isTrue();
    assertThat(document.dataOrNull()).isNull();
    assertThatThrownBy(document::data).hasMessage("The document's data is null");
  }

  @Test
  void readsPrimaryDataOfMixedTypes() {
    List<Media> media =
        roundTrip(
                MediaJson.MANY,
                "{'data':[{'type':'videos','id':'1'},{'attributes':{'width':3},'type':'images'}]}")
            .data();
    assertThat(media.get(0)).isInstanceOf(Media.Video.class);
    assertThat(((Media.Image) media.get(1)).width()).isEqualTo(3);
  }

  @Test
  void theWholeModelLanguageWorksForAttributes() {
    Event event =
        roundTrip(
            EventJson.CODEC,
            """
            {'type':'events','id':'1','meta':{'m':1},'links':{'self':'/1'},'@at':1,
             'attributes':{'type':'talk','meta':[],'links':'l','envelope':'e','tags':null,
                           'starts_at':{'value':1000},'city':'Turin','more':true},
             'relationships':{'host_person':{'data':null},'venue':{'data':{'type':'v','id':'1'}}}}
            """);

    assertThat(List.of(event.type(), event.getLinks(), event.envelope(), event.place().city()))
        .containsExactly("talk", "l", "e", "Turin");
    assertThat(event.metaAttribute()).isEqualTo(value("[]"));
    assertThat(event.meta()).containsOnlyKeys("m");
    assertThat(event.startsAt()).isEqualTo(Instant.ofEpochSecond(1));
    assertThat(event.seats()).isEqualTo(10);
    assertThat(event.extras()).containsOnlyKeys("more");
    assertThat(EventJson.CODEC.toJson(EventJson.builder(event).build()))
        .isEqualTo(EventJson.CODEC.toJson(event));
  }

  @Test
  void readsARelationshipByItsAlias() {
    String text = "{'type':'events','id':'1'," + HOST + "}";
    Event event = EventJson.CODEC.read(json(text.replace("host_person", "organiser")));
    assertWrites(EventJson.CODEC, event, text);
  }

  @Test
  void requiresWhatTheModelRequiresOfTheEnvelope() {
    String missing = "an id and the relationship \"host_person\"";
    assertFails(EventJson.CODEC, "{'type':'events'}", "Missing " + missing);
    assertThatThrownBy(() -> EventJson.builder().build())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageEndingWith(missing);
  }

  @Test
  void aCheckSeesMembersThatFollowTheAttributes() {
    String host = HOST.replace("null", "{'type':'people','id':'1'}");
    String problem = "The event 1 has its host's id";
    assertFails(
        EventJson.ONE,
        "{'data':{'attributes':{}," + host + ",'id':'1','type':'events'}}",
        problem + " (at /data,");
    assertThatThrownBy(
            () ->
                EventJson.builder()
                    .id("1")
                    .hostPerson(PersonJson.builder().id("1").build())
                    .build())
        .hasMessage(problem);
  }

  @Test
  void skipsUnknownFieldsOrRejectsThem() {
    String person = "{'type':'people','attributes':{#},'relationships':{#}}";
    assertWrites(
        PersonJson.CODEC,
        PersonJson.CODEC.read(json(person.replace("#", "'x':{}"))),
        person.replace("#", ""));
    assertFails(StrictJson.CODEC, "{'type':'strict','attributes':{'nam':1}}", "\"nam\" is unknown");
    assertFails(
        StrictJson.CODEC,
        "{'type':'strict','relationships':{'parnt':{}}}",
        "did you mean \"parent\"? (at /relationships/parnt");
  }

  @Test
  void bindsAnUntypedResourceLater() {
    String text = "{'data':{'type':'articles','id':'1','attributes':{'title':'T'}}}";
    assertThat(JsonApi.UNTYPED.read(json(text)).data().get(0).as(ArticleJson.CODEC))
        .isEqualTo(ArticleJson.builder().id("1").title("T").build());
  }

  @Test
  void streamsTheResourcesOfACollection() throws IOException {
    String text = json("{'meta':{},'data':[{'id':'1','type':'people'},{'type':'people','id':2}]}");
    List<String> ids = new ArrayList<>();
    try (JsonCursor<Person> people = PersonJson.CODEC.readArray(trickle(text), "/data")) {
      while (people.hasNext()) {
        ids.add(people.next().id());
      }
    }
    assertThat(ids).containsExactly("1", "2");
  }

  private static void assertFails(JsonCodec<?> codec, String document, String message) {
    assertThatThrownBy(() -> codec.read(json(document)))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining(message);
  }

  private static InputStream trickle(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 7));
      }
    };
  }
}
