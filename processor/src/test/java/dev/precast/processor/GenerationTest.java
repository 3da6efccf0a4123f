package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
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
  void aMistakeFailsTheCompilationOnItsLine(Toolchain toolchain) {
    assertThat(toolchain.compile("@JsonModel interface Person {\n Date born();\n}").errors())
        .singleElement()
        .asString()
        .startsWith("Person.java:2: ERROR: [UnsupportedType] born() ");
  }
}
