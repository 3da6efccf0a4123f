package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.JsonModel;
import dev.precast.jsonapi.blog.Comment;
import dev.precast.jsonapi.blog.CommentJson;
import dev.precast.jsonapi.blog.Person;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TypedMetaTest {
  @JsonModel
  record Count(int total) {}

  private static final JsonCodec<Count> COUNT = TypedMetaTest_CountJson.CODEC;

  @Test
  void everyMetaReadsAsAModel() {
    Document<Comment> document =
        CommentJson.ONE.read(
            json(
                """
            {'meta':{'total':1},'jsonapi':{'meta':{'total':2}},'data':{'type':'comments','attributes':{'body':'B'},'meta':{'total':3},
              'relationships':{'author':{'meta':{'total':4},'data':{'type':'people','id':'9','meta':{'total':5}}}}}}
            """));
    ToOne<Person> author = document.data().author();

    assertThat(
            List.of(
                document.metaAs(COUNT),
                document.jsonapi().metaAs(COUNT),
                document.data().metaAs(COUNT),
                author.metaAs(COUNT),
                author.identifier().metaAs(COUNT)))
        .extracting(Count::total)
        .containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void anErrorPointsIntoTheMeta() {
    assertThatThrownBy(() -> Document.ofMeta(Map.of("total", JsonValue.TRUE)).metaAs(COUNT))
        .hasMessageEndingWith("(at /meta/total)");
    assertThatThrownBy(() -> Document.ofNull().metaAs(COUNT))
        .hasMessageContaining("Missing the required member \"total\"");
  }

  @Test
  void aDocumentTakesAModelAsItsMeta() {
    Document<Comment> empty = Document.ofNull();

    assertWrites(
        CommentJson.ONE, empty.withMeta(new Count(3), COUNT), "{'data':null,'meta':{'total':3}}");
    assertThatThrownBy(() -> empty.withMeta(List.of(), COUNT.list()))
        .hasMessageContaining("JSON object");
  }
}
