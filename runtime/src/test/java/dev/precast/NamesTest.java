package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import dev.precast.internal.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Names are compared and copied by words, so every length has its own way to go wrong. */
class NamesTest {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** Tells how it found an object's one member. */
  private static final class Finder extends DirectCodec<String> {
    private final Name name;

    Finder(String text) {
      this.name = Name.of(text);
    }

    @Override
    protected String decode(Input in) throws IOException {
      in.beginObject();
      String way = "straight";
      if (!in.at(name)) {
        way = in.select(Names.of(name)) == 0 ? "selected" : "unknown";
      }
      in.skipValue();
      return in.hasMember() ? "more" : way;
    }

    @Override
    protected void encode(String value, Output out) throws IOException {
      out.beginObject();
      out.name(name).value(value);
      out.endObject();
    }
  }

  /** Lists the positions of an object's members among names, as a generated reader finds them. */
  private static final class Lister extends DirectCodec<List<Integer>> {
    private final Name[] all;
    private final Names names;

    Lister(List<String> texts) {
      this.all = texts.stream().map(Name::of).toArray(Name[]::new);
      this.names = Names.of(all);
    }

    @Override
    protected List<Integer> decode(Input in) throws IOException {
      List<Integer> found = new ArrayList<>();
      in.beginObject();
      for (int member; (member = in.nextMember(names)) != Input.END; ) {
        if (member == Input.UNKNOWN || in.at(all[member])) {
          found.add(member);
          in.skipValue();
        }
      }
      return found;
    }

    @Override
    protected void encode(List<Integer> value, Output out) {
      throw new UnsupportedOperationException();
    }
  }

  @BeforeAll
  static void readByWords() throws IOException {
    Fixtures.readByWords();
  }

  @Test
  void namesThatStartAlikeAreToldApartInAnyOrderAndSpacing() {
    List<String> texts = new ArrayList<>();
    for (int length = 0; length <= 40; length++) {
      for (String end : List.of("!", "#", "\u00e9", "\\", "\"", "\":")) {
        texts.add(LETTERS.substring(0, length) + end);
      }
    }
    List<String> declared = texts.stream().filter(text -> !text.endsWith("#")).toList();
    Lister lister = new Lister(declared);
    Random random = new Random(1);
    for (String form : List.of("%s:0", " %s: 0", "\n  %s : 0", "%s:0 ")) {
      Collections.shuffle(texts, random);
      StringJoiner all = new StringJoiner(",", "{", "}");
      for (String text : texts) {
        String member = form.formatted(JsonValue.of(text));
        all.add(member);
        // Alone, the member is also the last, where fewer words fit.
        assertThat(lister.read("{" + member + "}")).containsExactly(declared.indexOf(text));
      }
      assertThat(lister.read(all.toString()))
          .isEqualTo(texts.stream().map(declared::indexOf).toList());
    }
  }

  @Test
  void whatFollowsAnEscapedNameIsNotTakenForTheName() {
    Lister lister = new Lister(List.of("abcdefghij"));
    for (char c = 0; c < 0x80; c++) {
      String json = "{\"\\u0061bcdefghij\":" + c + "\"abcdefghij\":123456789}";
      assertThatThrownBy(() -> lister.read(json)).isInstanceOf(JsonException.class);
    }
  }

  @Test
  void aNameOfAnyLengthMatchesOnlyItself() {
    for (int length = 0; length <= LETTERS.length(); length++) {
      String name = LETTERS.substring(0, length);
      Finder finder = new Finder(name);
      assertThat(finder.toJson("x")).isEqualTo("{\"" + name + "\":\"x\"}");
      assertThat(finder.read("{\"" + name + "\":123456789}")).isEqualTo("straight");
      assertThat(finder.read("{\r\n\t \"" + name + "\": 123456789\n}")).isEqualTo("straight");
      assertThat(finder.read("{ \"_" + name + "\": 123456789}")).isEqualTo("unknown");
      assertThat(finder.read("{\"" + name + "\" :123456789}")).isEqualTo("selected");
      assertThat(finder.read("{\"" + name + "\"\t\n: 123456789}")).isEqualTo("selected");
      assertThatThrownBy(() -> finder.read("{\"" + name + "\";123456789}"))
          .hasMessageContaining("':'");
      assertThat(finder.read("{\"" + name + "_\":123456789}")).isEqualTo("unknown");
      for (int i = 0; i < length; i++) {
        String other = name.substring(0, i) + '_' + name.substring(i + 1);
        assertThat(finder.read("{\"" + other + "\":123456789}")).as(other).isEqualTo("unknown");
      }
    }
  }

  @Test
  void keysThatRecurAreWrittenAsTheFirstTime() {
    List<JsonValue> objects = new ArrayList<>();
    StringJoiner expected = new StringJoiner(",", "[", "]");
    for (int length = 0; length <= 30; length++) {
      // "Aa" and "BB" have the same hash code.
      for (String end : List.of("", "Aa", "BB", "Aa", "\u00e9", "\"")) {
        String start = LETTERS.substring(0, length);
        JsonValue object = JsonValue.object(Map.of(start + end, JsonValue.TRUE));
        objects.addAll(Collections.nCopies(3, object));
        String json = "{\"" + start + end.replace("\"", "\\\"") + "\":true}";
        Collections.nCopies(3, json).forEach(expected::add);
      }
    }
    assertThat(JsonValue.array(objects).toString()).isEqualTo(expected.toString());
  }
}
