package dev.precast;

import static dev.precast.Fixtures.TREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.precast.internal.Elements;
import dev.precast.internal.Keys;
import dev.precast.internal.Members;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a caller does wrong must not reach another caller's documents or values. */
class MisuseTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReaderThatIsKeptCannotBeUsedAgain(boolean codecThrows) {
    List<JsonReader> kept = new ArrayList<>();
    JsonCodec<String> keeper =
        Fixtures.reading(
            reader -> {
              kept.add(reader);
              if (codecThrows) {
                throw new IllegalArgumentException();
              }
              return reader.nextString();
            });
    assertThat(catchThrowable(() -> keeper.read("\"mine\"")) != null).isEqualTo(codecThrows);

    JsonReader stale = kept.get(0);
    Fixtures.reading(
            reader -> {
              assertAllRefused(
                  stale::nextString,
                  stale::peek,
                  stale::hasNext,
                  stale::endArray,
                  () -> stale.peekMember("a"),
                  () -> stale.error("x").getMessage(),
                  () -> TREE.read(stale));
              return reader.nextString();
            })
        .read("\"another's\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriterThatIsKeptCannotBeUsedAgain(boolean codecThrows) {
    List<JsonWriter> kept = new ArrayList<>();
    JsonCodec<String> keeper =
        Fixtures.writing(
            (value, writer) -> {
              kept.add(writer);
              if (codecThrows) {
                throw new IllegalArgumentException();
              }
              writer.value(value);
            });
    assertThat(catchThrowable(() -> keeper.toJson("mine")) != null).isEqualTo(codecThrows);

    JsonWriter stale = kept.get(0);
    JsonCodec<String> other =
        Fixtures.writing(
            (value, writer) -> {
              writer.beginArray();
              assertAllRefused(
                  () -> stale.value(1),
                  stale::beginObject,
                  stale::endArray,
                  () -> stale.name("a"),
                  () -> stale.error("x").getMessage(),
                  () -> TREE.write(JsonValue.TRUE, stale));
              writer.endArray();
            });
    assertThat(other.toJson("")).isEqualTo("[]");
  }

  private static void assertAllRefused(ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatIllegalStateException().isThrownBy(call).withMessageContaining("only until");
    }
  }

  @Test
  void aReaderOrWriterThatIsNotPrecastsIsRefused() {
    assertThatThrownBy(() -> JsonValue.CODEC.read(foreign(JsonReader.class)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("the JsonReader that Precast gave");
    assertThatThrownBy(() -> JsonValue.CODEC.write(JsonValue.NULL, foreign(JsonWriter.class)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("the JsonWriter that Precast gave");
  }

  private static <T> T foreign(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> "foreign"));
  }

  @Test
  void nullIsNoDocument() {
    List<ThrowingCallable> calls =
        List.of(
            () -> TREE.read((byte[]) null),
            () -> TREE.read((String) null),
            () -> TREE.read((InputStream) null),
            () -> TREE.fromValue(null),
            () -> TREE.readArray(null),
            () -> TREE.readLines(null),
            () -> TREE.with(null));
    calls.forEach(call -> assertThatNullPointerException().isThrownBy(call));
  }

  @Test
  void whatIsReadCannotBeCastToSomethingThatGrows() {
    JsonValue tree = TREE.read("{\"empty\":[],\"list\":[1],\"object\":{}}");

    assertThat(
            List.of(
                tree.asObject(),
                tree.get("object").asObject(),
                tree.get("empty").asArray(),
                tree.get("list").asArray(),
                TREE.list().read("[]"),
                TREE.list().read("[1]"),
                Elements.empty(),
                Keys.empty(),
                Members.emptyMap()))
        .noneMatch(
            value ->
                value instanceof Elements || value instanceof Members || value instanceof Keys);
  }

  @Test
  void addingToAnEmptyMapOfEarlierGeneratedCodeChangesNoOther() {
    Members.<String, String>empty().add("a", "b");

    assertThat(Members.empty()).isEmpty();
  }
}
