package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Source;
import dev.precast.testing.compiler.Toolchain;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenerationTest {
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelGetsOneFileThatCodeInTheSameCompilationCanUse(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .compile(
                """
                @JsonModel interface Person {
                  String name();
                  static String demo() {
                    return PersonJson.CODEC.toJson(PersonJson.builder().name("Ada").build());
                  }
                }
                """)
            .silent();
    assertThat(compiled.generated()).containsOnlyKeys("p.PersonJson");
    assertThat(compiled.call("p.Person", "demo")).isEqualTo("{\"name\":\"Ada\"}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void onlyAModelThatMayContainItselfIsReadInSmallMethods(Toolchain toolchain) {
    Compiled compiled =
        toolchain
            .compile(
                """
                interface M {
                  interface Wide { int a(); int b(); int c(); int d(); int e(); int f(); }
                  @JsonModel interface Direct extends Wide { List<Direct> more(); }
                  @JsonModel interface Mutual extends Wide { Map<String, Other> more(); }
                  @JsonModel record Other(Mutual[] back) {}
                  @JsonSubtypes sealed interface Parent {}
                  @JsonModel non-sealed interface Child extends Parent, Wide { List<Parent> more(); }
                  @JsonModel interface Generic<T> extends Wide { T more(); }
                  @JsonModel interface Holder extends Wide {
                    Direct more();
                    default Holder self() { return this; }
                  }
                }
                """)
            .silent();
    assertThat(compiled.generated().entrySet())
        .filteredOn(file -> file.getValue().contains("readMembers1"))
        .extracting(Map.Entry::getKey)
        .containsExactlyInAnyOrder(
            "p.M_DirectJson", "p.M_MutualJson", "p.M_ChildJson", "p.M_GenericJson");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aMistakeFailsTheCompilationOnItsLine(Toolchain toolchain) {
    assertThat(toolchain.compile("@JsonModel interface Person {\n Date born();\n}").errors())
        .singleElement()
        .asString()
        .startsWith("Person.java:2: ERROR: [UnsupportedType] born() ");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aProjectNeedsNoJSpecify(Toolchain toolchain) {
    Source model =
        Source.of(
            """
            package p;
            @dev.precast.annotation.JsonModel
            interface M { java.util.List<String> a(); dev.precast.Patch<dev.precast.JsonValue> b(); }
            """);
    Compiled compiled =
        toolchain.build().withoutLibraryOf(Nullable.class).sources(List.of(model)).compile();

    assertThat(compiled.succeeded().generated().get("p.MJson")).doesNotContain("jspecify");
  }
}
