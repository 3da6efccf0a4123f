package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static dev.precast.jsonapi.Json.value;
import static dev.precast.jsonapi.JsonApi.UNTYPED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UntypedTest {
  @TestFactory
  Stream<DynamicTest> roundTripsTheCorpus() {
    Stream<Path> files =
        Corpus.files("").stream()
            .filter(file -> !Corpus.isOfficiallyInvalid(file))
            .filter(file -> !file.endsWith("missing-type-inclusion.json"));
    return DynamicTest.stream(
        files,
        Corpus::name,
        file -> {
          byte[] bytes = Shared.bytes(file);
          Document<List<UntypedResource>> document = UNTYPED.read(bytes);
          String expected = new String(bytes, UTF_8);
          if (file.endsWith("subtype-list.json")) {
            expected = expected.replaceAll("(\"id\": *)(\\d+)", "$1\"$2\"");
          }
          JsonAssert.assertSameJson(expected, UNTYPED.toJson(document));
          assertThat(UNTYPED.read(new ByteArrayInputStream(bytes))).isEqualTo(document);
        });
  }

  @Test
  void saysWhichIncludedResourceHasNoType() {
    byte[] bytes = Corpus.bytes("libraries/jasminb-jsonapi-converter/missing-type-inclusion.json");
    assertThatThrownBy(() -> UNTYPED.read(bytes))
        .isInstanceOf(JsonException.class)
        .hasMessageStartingWith(
            "Missing the member \"type\", which every resource must have (at /included/0, line");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'data':null,'included':null,'links':null,'meta':null,'errors':null,'jsonapi':null}",
        "{'data':[],'included':{'a':1},'links':1,'meta':'x','errors':{},'@a':1,'ns:b':[2]}",
        "{'data':{'type':'a'}}",
        "{'data':{'type':'a','attributes':{},'relationships':{},'links':{},'meta':{}}}",
        "{'data':{'type':'a','id':null,'lid':1,'attributes':null,'relationships':null,'links':null}}",
        "{'data':{'type':'a','id':true,'attributes':[1],'relationships':'x','links':[1],'x':{}}}",
        "{'data':{'type':'a','relationships':{'a':null,'b':1,'c':{},'d':[],'@e':'x'}}}",
        "{'data':{'type':'a','relationships':{'a':{'data':'x','links':1,'meta':2,'@b':3}}}}",
        "{'data':{'type':'a','relationships':{'a':{'data':[null,1,[],{},{'id':'1'},{'type':1}]}}}}",
        "{'data':{'type':'a','links':{'self':null,'a':'b','c':{'href':'d','x':1},'meta':{'n':1}}}}",
        "{'data':[{'type':'a','id':'1'},{'type':'a','id':'1'}],'included':[{'type':'a','id':'1'}]}"
      })
  void keepsWhatIsNullOrMalformed(String document) {
    roundTrip(UNTYPED, document);
  }

  @Test
  void normalisesNumericIdsAndEmptyArraysForMaps() {
    String document =
        "{'data':{'type':'a','id':ID,'attributes':MAP,'links':MAP,'meta':MAP,'relationships':"
            + "{'me':{'data':{'type':'a','id':ID},'links':MAP,'meta':MAP}}},'meta':MAP,"
            + "'included':[{'type':'b','relationships':MAP}]}";
    var read = UNTYPED.read(json(document.replace("ID", "7").replace("MAP", "[]")));

    assertWrites(UNTYPED, read, document.replace("ID", "'7'").replace("MAP", "{}"));
    assertThat(read.data().get(0).toOne("me").get()).isSameAs(read.data().get(0));
  }

  @Test
  void walksAGraphWithoutAModel() {
    var document =
        roundTrip(
            UNTYPED,
            """
            {'data':{'type':'a','id':'1','attributes':{'n':1},'relationships':{'@x':{},
              'one':{'data':{'type':'b','id':'1'}},
              'many':{'data':[{'type':'b','id':'1'},{'type':'a','id':'1'}]}}},
             'included':[{'type':'b','id':'1','meta':{'m':true}}]}
            """);
    UntypedResource a = document.data().get(0);

    assertThat(document.isCollection()).isFalse();
    assertThat(a.type()).isEqualTo("a");
    assertThat(a.attributes()).containsEntry("n", JsonValue.of(1));
    assertThat(a.relationships()).containsOnlyKeys("one", "many");
    assertThat(a.relationships().get("many")).isInstanceOf(ToMany.class);
    assertThat(a.toOne("one").get().meta()).containsEntry("m", JsonValue.TRUE);
    assertThat(a.toMany("many").get()).containsExactly(document.included().get(0), a);
    assertThat(a.toOne("none").state()).isEqualTo(Relationship.State.ABSENT);
    assertThatThrownBy(() -> a.toOne("many"))
        .hasMessage("The relationship many has several targets");
    assertThat(document.find(ResourceIdentifier.of("a", "1"))).isSameAs(a);
    assertThat(document.find(ResourceIdentifier.of("a", "2"))).isNull();
  }

  @Test
  void givesLinksInEveryForm() {
    Links links =
        roundTrip(
                UNTYPED,
                """
                {'meta':{},'links':{'self':'/a?page[n]=1','prev':null,'meta':{'total':3},
                  'next':{'href':'/b','rel':'r','title':'B','type':'text/html','hreflang':['en','fr'],
                          'describedby':{'href':'/s','hreflang':'de'},'meta':{'n':2}}}}
                """)
            .links();
    Link next = links.get("next");

    assertThat(links.self()).isEqualTo("/a?page[n]=1");
    assertThat(links.next()).isEqualTo("/b");
    assertThat(links.prev()).isNull();
    assertThat(links.get("meta")).isNull();
    assertThat(links.toValue().at("/meta/total")).isEqualTo(JsonValue.of(3));
    assertThat(List.of(next.rel(), next.title(), next.type()))
        .containsExactly("r", "B", "text/html");
    assertThat(next.hreflang()).containsExactly("en", "fr");
    assertThat(next.describedBy().hreflang()).containsExactly("de");
    assertThat(next)
        .isEqualTo(
            Link.of("/b")
                .withRel("r")
                .withTitle("B")
                .withType("text/html")
                .withHreflang("en", "fr")
                .withDescribedBy(Link.of("/s").withHreflang("de"))
                .withMeta(value("{'n':2}").asObject()));
  }

  @Test
  void givesTheOtherTopLevelMembers() {
    var document =
        roundTrip(
            UNTYPED,
            "{'meta':{'n':1},'jsonapi':{'version':'1.1','ext':['urn:e'],'profile':['urn:p']},"
                + "'@context':'c','ns:member':2}");

    assertThat(document.hasData()).isFalse();
    assertThat(document.meta()).containsOnlyKeys("n");
    assertThat(document.jsonapi().version()).isEqualTo("1.1");
    assertThat(document.jsonapi().ext()).containsExactly("urn:e");
    assertThat(document.jsonapi().profile()).containsExactly("urn:p");
    assertThat(document.extras()).containsOnlyKeys("@context", "ns:member");
  }

  @Test
  void dataListsTheErrorsThatCameInItsPlace() {
    var document =
        roundTrip(
            UNTYPED,
            "{'errors':['Not found',{'status':403,'code':7,'title':'No','detail':null,"
                + "'source':{'pointer':'/data'},'links':{'about':'/why'}}]}");
    ApiError second = document.errors().get(1);

    assertThat(document.dataOrNull()).isNull();
    assertThat(document.errors().get(0).detail()).isEqualTo("Not found");
    assertThat(List.of(second.status(), second.code(), second.title(), second.pointer()))
        .containsExactly("403", "7", "No", "/data");
    assertThat(second.detail()).isNull();
    assertThat(second.links().href("about")).isEqualTo("/why");
    assertThatThrownBy(document::data)
        .hasMessageContainingAll("no data", "Not found", "403")
        .isInstanceOfSatisfying(
            JsonApiException.class, e -> assertThat(e.errors()).isEqualTo(document.errors()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'data':{'type':'a','type':'#'}}",
        "{'data':{'type':'a','id':'a','id':'#'}}",
        "{'data':{'type':'a','attributes':{'x':'a'},'attributes':{'x':'#'}}}",
        "{'data':{'type':'a','links':{'self':'a','self':'#'}}}",
        "{'data':{'type':'a','relationships':{'a':{}},'relationships':{'#':{}}}}",
        "{'data':{'type':'a','relationships':{'r':{'meta':{'a':1}},'r':{'meta':{'#':1}}}}}",
        "{'data':{'type':'a','relationships':{'r':{'data':[{'id':'a'}],'data':[{'id':'#'}]}}}}",
        "{'data':{'type':'a','relationships':{'r':{'data':{'type':'a','id':'a','id':'#'}}}}}",
        "{'data':{'type':'a'},'data':{'type':'#'}}",
        "{'included':[{'type':'a'}],'included':[{'type':'#'}]}"
      })
  void aRepeatedMemberMustAgreeUnlessTheLastWins(String template) {
    JsonOptions lastWins = JsonOptions.DEFAULT.withLastMemberWins(true);
    String same = json(template.replace('#', 'a'));
    String different = json(template.replace('#', 'b'));

    assertThat(UNTYPED.toValue(UNTYPED.read(same))).isEqualTo(JsonValue.CODEC.read(same));
    assertThatThrownBy(() -> UNTYPED.read(different))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("repeated with a different value");
    assertThat(UNTYPED.toValue(UNTYPED.with(lastWins).read(different)))
        .isEqualTo(JsonValue.CODEC.with(lastWins).read(different));
  }
}
