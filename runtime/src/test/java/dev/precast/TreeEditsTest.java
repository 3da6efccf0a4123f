package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changed copies of a tree. In these documents, single quotes stand for double ones. */
class TreeEditsTest {
  private static JsonValue tree(String json) {
    return JsonValue.CODEC.read(json.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'a':1,'b':2} | /a | {'a':9,'b':2}",
        "{'a':1} | /x/0/~1 | {'a':1,'x':{'0':{'/':9}}}",
        "{'a':[1,2]} | /a/0 | {'a':[9,2]}",
        "{} | /a/- | {'a':[9]}",
        "[1] | /1 | [1,9]",
        "[1] | /-/a | [1,{'a':9}]",
        "[1] | `` | 9"
      })
  void aValueIsSetInItsPlace(String before, String pointer, String after) {
    JsonValue original = tree(before);

    assertThat(original.with(pointer, JsonValue.of(9))).hasToString(tree(after).toString());
    assertThat(original).isEqualTo(tree(before));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a/2", "/a/01", "/a/x", "/a/0/b", "/n/b", "a"})
  void aPointerThatCannotBeSetIsRefused(String pointer) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree("{'a':[1],'n':null}").with(pointer, JsonValue.TRUE));
  }

  @Test
  void aValueIsRemovedIfItIsThere() {
    JsonValue tree = tree("{'a':[1,{'b':null},3],'c':2}");

    assertThat(tree.without("/a/1/b").without("/a/0").without("/c"))
        .isEqualTo(tree("{'a':[{},3]}"));
    assertThat(tree.without("/a/3").without("/x/y").without("/c/d").without("/a/-")).isSameAs(tree);
    assertThatIllegalArgumentException().isThrownBy(() -> tree.without(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'x':1,'y':2,'z':3} | {'z':null,'w':4,'x':5,'v':null} | {'x':5,'y':2,'w':4}",
        "{'x':{'y':1,'z':2}} | {'x':{'y':null}} | {'x':{'z':2}}",
        "{'x':[1,2]} | {'x':[{'y':null}]} | {'x':[{'y':null}]}",
        "{'x':1,'n':null} | {'x':{'y':{'z':null}}} | {'x':{'y':{}},'n':null}",
        "[1] | {'x':1} | {'x':1}",
        "{'x':1} | null | null"
      })
  void aMergePatchFollowsItsRfc(String target, String patch, String result) {
    assertThat(tree(target).mergePatch(tree(patch))).hasToString(tree(result).toString());
  }
}
