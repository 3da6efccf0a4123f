package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.annotation.JsonApiResource;
import dev.precast.testing.Serialization;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SerializationTest {
  @JsonApiResource("pages")
  interface Page extends Resource, Serializable {
    @Nullable String title();

    ToOne<Page> next();
  }

  private static String page(int id, int next) {
    return "{'type':'pages','id':'%d','attributes':{'title':'Page %d'},'meta':{'n':1.50},"
            .formatted(id, id)
        + "'relationships':{'next':{'data':{'type':'pages','id':'%d'}}}}".formatted(next);
  }

  /** Returns the first of so many pages, each of which leads to the next, and the last to it. */
  private static Page ring(int size) {
    String included =
        IntStream.range(1, size).mapToObj(i -> page(i, (i + 1) % size)).collect(joining(","));
    return SerializationTest_PageJson.ONE
        .read(json("{'data':" + page(0, 1) + ",'included':[" + included + "]}"))
        .data();
  }

  @Test
  void aResourceTakesAllThatItLeadsToWithIt() throws Exception {
    Page first = ring(20_000);
    Page copy = Serialization.copy(first);

    assertThat(copy).isEqualTo(first).isNotSameAs(first);
    assertThat(copy.meta()).isEqualTo(first.meta()).isNotEmpty();
    Page page = copy;
    for (int i = 0; i < 20_000; i++) {
      assertThat(page.title()).isEqualTo("Page " + i);
      page = page.next().get();
    }
    assertThat(page).isSameAs(copy);
  }

  @Test
  void twoVersionsOfOneResourceAreRefusedAndTwoEqualCopiesAreNot() throws Exception {
    Page first = ring(2);
    Page edited = SerializationTest_PageJson.builder(first).title("Edited").build();
    Page same = SerializationTest_PageJson.builder(first).build();

    assertThatThrownBy(() -> Serialization.copy(edited))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("two different resources");
    assertThat(Serialization.copy(same)).isEqualTo(first);
  }

  @Test
  void aNewResourceWithNoIdSerializes() throws Exception {
    Page draft = SerializationTest_PageJson.builder().title("Draft").build();

    assertThat(Serialization.copy(draft)).isEqualTo(draft);
  }
}
