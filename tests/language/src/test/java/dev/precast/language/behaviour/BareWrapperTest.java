package dev.precast.language.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonWrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Wrappers that a document may leave out. */
class BareWrapperTest {
  @JsonModel
  interface Entry {
    @JsonWrapped(orBare = true)
    int size();

    @JsonWrapped(orBare = true)
    @Nullable String title();

    @JsonWrapped(orBare = true)
    @Nullable String url();

    @JsonWrapped(value = "n", orBare = true)
    @JsonQuoted
    @EmptyAsNull
    @Nullable Long count();

    @JsonWrapped
    @Nullable String strict();
  }

  @JsonModel
  record Plain(@JsonWrapped(orBare = true) String title) {}

  private static final JsonCodec<Entry> CODEC = BareWrapperTest_EntryJson.CODEC;

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  @Test
  void eachMemberIsWrittenBackInItsOwnForm() {
    List<String> texts = List.of("'a'", "{'value':'a'}", "null", "{'value':null}", "{}");
    for (String size : List.of("1", "{'value':1}")) {
      for (String title : texts) {
        for (String url : texts) {
          for (String count : List.of("2", "'2'", "{'n':2}", "{'n':'2'}", "''", "{'n':''}")) {
            String document =
                json(
                    "{'size':"
                        + size
                        + ",'title':"
                        + title
                        + ",'url':"
                        + url
                        + ",'count':"
                        + count
                        + "}");

            assertThat(CODEC.toJson(CODEC.read(document))).isEqualTo(document);
          }
        }
      }
    }
  }

  @Test
  void theFormPlaysNoPartInEqualityAndASetterForgetsIt() {
    Entry bare = CODEC.read(json("{'size':1,'title':'a','url':'b'}"));

    assertThat(bare)
        .isEqualTo(BareWrapperTest_EntryJson.builder().size(1).title("a").url("b").build());
    assertThat(CODEC.toJson(BareWrapperTest_EntryJson.builder(bare).size(2).title("c").build()))
        .isEqualTo(json("{'size':{'value':2},'title':{'value':'c'},'url':'b'}"));
  }

  @Test
  void aRecordAlwaysWritesTheWrapper() {
    JsonCodec<Plain> codec = BareWrapperTest_PlainJson.CODEC;

    assertThat(codec.toJson(codec.read(json("{'title':'a'}"))))
        .isEqualTo(json("{'title':{'value':'a'}}"));
  }

  @Test
  void otherValuesAreStillRefused() {
    assertThatThrownBy(() -> CODEC.read(json("{'size':1,'title':[1]}")))
        .hasMessageContaining("Expected a string")
        .hasMessageContaining("/title");
    assertThatThrownBy(() -> CODEC.read(json("{'size':{}}")))
        .hasMessageContaining("Missing the required member \"value\"");
    assertThatThrownBy(() -> CODEC.read(json("{'size':1,'strict':'a'}")))
        .hasMessageContaining("Expected an object");
  }
}
