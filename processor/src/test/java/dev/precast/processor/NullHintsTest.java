package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NullHintsTest {
  private static final String HINT = "public @interface CheckForNull {}";

  private static <T> String rewrite(JsonCodec<T> codec, String json) {
    return codec.toJson(codec.read(json.replace('\'', '"'))).replace('"', '\'');
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aReferenceThatWouldBeRequiredIsNullable(Toolchain toolchain) {
    Compiled library =
        toolchain.compile(HINT, "public interface Parent { @CheckForNull String w(); }");
    Compiled compiled =
        toolchain
            .build()
            .against(library)
            .brief(
                "@JsonModel interface A extends Parent { @CheckForNull String v(); @CheckForNull int[] n(); }",
                "@JsonModel record B(@CheckForNull String v) {}")
            .compile();
    JsonCodec<?> a = (JsonCodec<?>) compiled.constant("p.AJson", "CODEC");
    JsonCodec<?> b = (JsonCodec<?>) compiled.constant("p.BJson", "CODEC");

    assertThat(rewrite(a, "{}")).isEqualTo("{}");
    assertThat(rewrite(a, "{'w':null,'v':null}")).isEqualTo("{'w':null,'v':null}");
    assertThat(rewrite(b, "{'v':null}")).isEqualTo("{}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anyOtherMemberStaysAsItWouldBeWithoutTheHint(Toolchain toolchain) {
    String models =
        """
        interface M {
          @JsonModel interface A {
            # int number();
            # List<String> list();
            # Map<String, String> map();
            # Optional<String> optional();
            # Patch<String> patch();
            # JsonValue tree();
            # @JsonFlatten C flat();
            # @JsonExtras Map<String, JsonValue> extras();
            # @JsonDefault default String text() { return ""; }
            # @JsonConstant("c") String constant();
            Id id();
          }
          @JsonModel record B(# int number, # Set<String> set) {}
          @JsonModel record C(List<String> inner) {}
          @JsonScalar record Id(# String value) {}
        }
        """;

    assertThat(
            toolchain.compile(HINT, models.replace("#", "@CheckForNull")).succeeded().generated())
        .hasSize(3)
        .isEqualTo(toolchain.compile(HINT, models.replace("#", "")).generated());
  }
}
