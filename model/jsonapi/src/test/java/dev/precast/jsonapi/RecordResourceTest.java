package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.jsonapi.blog.Library.Book;
import dev.precast.jsonapi.blog.Library.Writer;
import dev.precast.jsonapi.blog.Library_BookJson;
import dev.precast.jsonapi.blog.Library_WriterJson;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Resources that are records and classes. */
class RecordResourceTest {
  private static final String DOCUMENT =
      """
      {'data':{'attributes':{'full-title':'Emma','tags':[]},'type':'books',
         'relationships':{'writer':{'data':{'type':'writers','id':'9'}},'reviews':{'links':{'related':'/r'}}},
         'id':'1','links':{'self':'/1'},'meta':{'n':1}},
       'included':[
         {'type':'writers','id':'9','relationships':{'books':{'data':[{'type':'books','id':'1'}]},'shelf':{'data':{'type':'shelves','id':'3'}}}},
         {'type':'shelves','attributes':{'height':2},'id':'3'}]}
      """;

  private final Book book = Library_BookJson.ONE.read(json(DOCUMENT)).data();

  @Test
  void areReadWithTheirCyclesAndWrittenBack() {
    Writer writer = roundTrip(Library_BookJson.ONE, DOCUMENT).data().writer().get();

    assertThat(writer.books().get().get(0).writer().get()).isSameAs(writer);
    assertThat(writer.books().get()).containsExactly(book);
    assertThat(writer.shelf().get().getHeight()).isEqualTo(2);
    assertThat(writer.shelf().get().id()).isEqualTo("3");
    assertThat(writer.identifier()).hasToString("writers/9");
    assertThat(writer.links().isEmpty()).isTrue();
    assertThat(book.links().self()).isEqualTo("/1");
    assertThat(book.toString()).contains("writer=writers/9");
  }

  @Test
  void areMadeByTheirConstructorsOrByBuilders() {
    Writer jane = new Writer("8", ToMany.absent(), ToOne.empty());
    Book made =
        new Book(
            "Emma",
            ToOne.of(jane),
            null,
            null,
            List.of(),
            ToMany.absent(),
            "a",
            Links.EMPTY,
            Map.of());

    assertThat(Library_BookJson.builder().lid("a").fullTitle("Emma").writer(jane).build())
        .isEqualTo(made);
    assertThat(Library_BookJson.builder(book).build()).isEqualTo(book);
    assertThat(Operation.add(made).toValue().get("data"))
        .isEqualTo(
            value(
                "{'type':'books','lid':'a','attributes':{'full-title':'Emma','tags':[]},'relationships':{'writer':{'data':{'type':'writers','id':'8'}}}}"));
    assertThatThrownBy(() -> Library_WriterJson.builder().build())
        .hasMessageContaining("needs an id");
  }

  @Test
  void takeUpdatesOnBothSides() {
    Book edited = Library_BookJson.builder(book).pages(300).build();
    byte[] patch = Library_BookJson.ONE.toBytes(Document.changes(book, edited));
    Book applied = JsonApi.request(Library_BookJson.CODEC).read(patch).applyTo(book);

    assertThat(JsonValue.CODEC.read(patch))
        .isEqualTo(value("{'data':{'type':'books','id':'1','attributes':{'pages':300}}}"));
    assertThat(applied).isEqualTo(edited);
    assertThat(applied.writer().get()).isSameAs(book.writer().get());
  }

  @Test
  void includeAlongPaths() {
    var response =
        Library_BookJson.ONE.toValue(Document.of(book).include("writer.shelf,writer.books"));

    assertThat(Library_BookJson.ONE.fromValue(response).included())
        .extracting(Resource::id)
        .containsExactly("9", "3");
  }

  @Test
  void sayWhereTheyDoNotFit() {
    assertThatThrownBy(
            () -> Library_BookJson.ONE.read(json(DOCUMENT.replace("'tags':[]", "'pages':0"))))
        .hasMessageStartingWith("A book has pages (at /data,");
    assertThatThrownBy(() -> Library_BookJson.CODEC.read(json("{'type':'books'}")))
        .hasMessageContaining("\"full-title\"");
    assertThatThrownBy(() -> Library_WriterJson.CODEC.read(json("{'type':'writers'}")))
        .hasMessageContaining("Missing an id");
  }

  @Test
  void mayRepeatTheirAttributesOnlyWithTheSameValue() {
    String twice =
        json("{'type':'books','attributes':{'full-title':'A'},'attributes':{'full-title':'%s'}}");
    var lastWins = Library_BookJson.CODEC.with(JsonOptions.DEFAULT.withLastMemberWins(true));

    assertThat(Library_BookJson.CODEC.read(twice.formatted("A")).fullTitle()).isEqualTo("A");
    assertThat(lastWins.read(twice.formatted("B")).fullTitle()).isEqualTo("B");
    assertThatThrownBy(() -> Library_BookJson.CODEC.read(twice.formatted("B")))
        .hasMessageContaining("repeated");
  }

  @Test
  void mustNameTheirOwnCodec() {
    RecordResource mistaken = () -> Library_BookJson.CODEC;

    assertThatThrownBy(mistaken::id).hasMessageContaining("the CODEC of its own type");
  }
}
