package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.blog.Album;
import dev.precast.jsonapi.blog.AlbumJson;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.Event;
import dev.precast.jsonapi.blog.Strict;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's shortcuts, for a late type and for compact identifiers, change no outcome. */
class FastPathTest {
  /** Reaches models that skip, keep and reject, and gives two of their names another meaning. */
  @JsonApiResource("hubs")
  interface Hub extends Resource {
    ToMany<Strict> author();

    ToOne<Event> comments();

    ToOne<Article> article();
  }

  private static final String P = "{'type':'people','id':'9'}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'relationships':{'author':{'data':P},'comments':{'data':[]}}",
        "'relationships':{'comments':{'data':[P,P]},'author':{'links':{'related':'/r'}}}",
        "'relationships':{'author':{'data':[P,P]}}",
        "'relationships':{'host_person':{'data':P},'parent':{'data':null},'x':{'data':[P]}}",
        "'relationships':{'organiser':{'data':P}}",
        "'relationships':{'host_person':{},'article':1}",
        "'relationships':{'author':{},'author':{}}",
        "'relationships':{'author':{},'author':{'data':P}}",
        "'relationships':{'author':{}},'relationships':{'author':{}}",
        "'relationships':{'author':{}},'relationships':{'comments':{}}",
        "'relationships':[]",
        "'relationships':null",
        "'relationships':{},'attributes':{'title':'T'}",
        "'relationships':{},'attributes':{'title':'U'}",
        "'relationships':{},'attributes':{'title':1}"
      })
  void whereTheTypeStandsAndHowTheTextIsSpacedMakeNoDifference(String members) {
    JsonOptions lastWins = JsonOptions.DEFAULT.withLastMemberWins(true);
    for (var codec : List.of(FastPathTest_HubJson.ONE, FastPathTest_HubJson.ONE.with(lastWins))) {
      for (String name : List.of("hubs", "articles", "events", "strict", "unknown")) {
        String type = "'type':'" + name + "'";
        String attributes = name.equals("strict") ? "" : "'attributes':{'title':'T'},";
        String rest = "'id':'1'," + attributes + members.replace("P", P);
        String expected = outcome(codec, (type + "," + rest).replace(":", " : "));

        assertThat(outcome(codec, type + "," + rest)).as(name).isEqualTo(expected);
        assertThat(outcome(codec, rest + "," + type)).as(name).isEqualTo(expected);
      }
    }
  }

  /** Reads the resource twice over, since the first teaches the reader what to expect. */
  private static <T> String outcome(JsonCodec<T> codec, String members) {
    try {
      T read = codec.read(json("{'included':[{" + members + "},{" + members + "}]}"));
      return read + codec.toJson(read);
    } catch (JsonException e) {
      return e.reason() + e.pointer();
    }
  }

  @Test
  void aRelationshipThatWasReadEarlyGetsTheClassOfItsOwnModel() {
    String article =
        "{'attributes':{'title':'T'},'relationships':{'author':{'data':"
            + P
            + "}},'type':'articles'}";
    Document<Hub> document =
        roundTrip(FastPathTest_HubJson.ONE, "{'included':[" + article + "," + P + "]}");

    assertThat(document.included(Article.class).get(0).author().get().id()).isEqualTo("9");
  }

  @Test
  void identifiersOfChangingFormsKeepTheirTypesAndIds() {
    List<String> forms =
        List.of(
            "{'type':'images','id':'#'}",
            "{'id':'#','type':'images'}",
            "{'id':'#','type':'images2'}",
            "{'id':'#\\u00e9','type':'images2'}",
            "{'id':'#','type':'images2','meta':{}}",
            "{'id':'#','type':'a\\\\b'}");
    String linkage =
        IntStream.range(0, 300)
            .mapToObj(i -> forms.get(i / 3 % forms.size()).replace("#", String.valueOf(i)))
            .collect(joining(","));
    Album album =
        roundTrip(
            AlbumJson.CODEC,
            "{'type':'albums','relationships':{'anything':{'data':[" + linkage + "]}}}");

    assertThat(album.anything().identifiers().get(9)).hasToString("images2/9é");
  }

  @Test
  void theLastOfTwoTypesCannotWinOnceTheFirstHasBeenUsed() {
    var codec = JsonApi.UNTYPED.with(JsonOptions.DEFAULT.withLastMemberWins(true));
    assertThatThrownBy(() -> codec.read(json("{'data':{'type':'a','attributes':{},'type':'b'}}")))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("The type cannot change");
  }
}
