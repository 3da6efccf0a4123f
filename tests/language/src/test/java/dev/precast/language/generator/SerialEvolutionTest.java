package dev.precast.language.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.testing.Serialization;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.InvalidClassException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A model that keeps its {@code serialVersionUID} loads what its earlier versions saved. */
class SerialEvolutionTest {
  private static final String MEMBERS =
      "String id(); @Nullable String note(); @JsonWrapped @Nullable String title();";
  private static final String JSON = "{\"id\":\"a\",\"note\":null,\"title\":{}}";

  private static Compiled model(Toolchain toolchain, int version, String members) {
    return toolchain
        .compile(
            "@JsonModel public interface M extends java.io.Serializable { long serialVersionUID = %d; %s }"
                .formatted(version, members))
        .silent();
  }

  /** Saves a value of one model, and returns the JSON of what the other makes of it. */
  private static String carry(Compiled from, String json, Compiled to) throws Exception {
    byte[] saved = Serialization.save(Codecs.of(from, "p.MJson").read(json));
    JsonCodec<Object> codec = Codecs.of(to, "p.MJson");
    Object loaded = Serialization.load(saved, codec.getClass().getClassLoader());
    assertThat(codec.read(codec.toJson(loaded))).isEqualTo(loaded).hasSameHashCodeAs(loaded);
    return codec.toJson(loaded);
  }

  private static String carry(String before, String json, String after) throws Exception {
    return carry(model(Toolchain.JAVAC, 1, before), json, model(Toolchain.JAVAC, 1, after));
  }

  @ParameterizedTest
  @EnumSource
  void membersThatAreAddedInFrontStayAbsentAndTheOthersKeepTheirForms(Toolchain toolchain)
      throws Exception {
    String added = "@Nullable String a(); List<String> b(); Patch<String> c(); Optional<M> d();";

    assertThat(carry(model(toolchain, 1, MEMBERS), JSON, model(toolchain, 1, added + MEMBERS)))
        .isEqualTo(JSON);
  }

  @Test
  void aModelMayGrowAndShrinkPastOneWordOfBits() throws Exception {
    String many =
        IntStream.range(0, 70)
            .mapToObj(i -> "@Nullable String m" + i + "();")
            .collect(Collectors.joining());

    assertThat(carry(MEMBERS, JSON, many + MEMBERS)).isEqualTo(JSON);
    assertThat(carry(many + MEMBERS, JSON, MEMBERS)).isEqualTo(JSON);
  }

  @Test
  void aRequiredMemberThatWasAddedIsReportedMissing() {
    assertThatThrownBy(() -> carry(MEMBERS, JSON, "int count();" + MEMBERS))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("count");
  }

  /** Release 0.1.0 saved only the fields, as a model does that has taken the name of a hook. */
  @Test
  void fieldsAloneLoadIntoTheSameMembers() throws Exception {
    assertThat(
            carry(
                MEMBERS + "@SuppressWarnings(\"serial\") default void writeObject() {}",
                JSON,
                MEMBERS))
        .isEqualTo(JSON);
  }

  @Test
  void anotherVersionIsRefused() {
    Compiled first = model(Toolchain.JAVAC, 1, MEMBERS);
    Compiled second = model(Toolchain.JAVAC, 2, MEMBERS);

    assertThatThrownBy(() -> carry(first, JSON, second)).isInstanceOf(InvalidClassException.class);
  }

  @Test
  void aModelWithNoMembersLoadsIntoOneThatHasSome() throws Exception {
    assertThat(carry("", "{}", "@Nullable String note(); List<String> tags();")).isEqualTo("{}");
    assertThatThrownBy(() -> carry("", "{}", "String id();")).hasMessageContaining("id");
  }

  @ParameterizedTest
  @EnumSource
  void aGenericModelSerializes(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                "@JsonModel public interface Box<T> extends java.io.Serializable { List<T> all(); }",
                "@JsonModel public interface M extends java.io.Serializable { Box<Long> box(); }")
            .silent();
    String json = "{\"box\":{\"all\":[1,2]}}";

    assertThat(carry(compiled, json, compiled)).isEqualTo(json);
  }
}
