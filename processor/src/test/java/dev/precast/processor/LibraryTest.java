package dev.precast.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.testing.compiler.Build;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Models and parent interfaces that were compiled beforehand. */
class LibraryTest {
  private static final String[] LIBRARY = {
    """
    package lib;
    @JsonModel public interface Person {
      String zeta();
      @Nullable String name();
      List<@Nullable String> notes();
      @JsonModel record Address(@Nullable String street) {}
    }
    """,
    """
    package lib;
    public interface Audited {
      @JsonOptional String updater();
      @Nullable String creator();
    }
    """
  };
  private static final String EMPLOYEE =
      "@JsonModel interface Employee extends lib.Person, lib.Audited { lib.Person.Address home(); }";

  @ParameterizedTest
  @CsvSource({"JAVAC, JAVAC", "JAVAC, ECJ", "ECJ, JAVAC", "ECJ, ECJ"})
  void aLibraryKeepsItsOrderAndNullnessAndIsNotGeneratedAgain(Toolchain first, Toolchain second) {
    Compiled app = second.build().against(first.compile(LIBRARY)).brief(EMPLOYEE).compile();

    assertThat(app.silent().generated()).containsOnlyKeys("p.EmployeeJson");
    String full = "{'zeta':'z','name':null,'notes':[null],'updater':null,'creator':'c','home':{}}";
    assertThat(rewrite(app, full)).isEqualTo(full);
    assertThat(rewrite(app, "{'home':{},'zeta':'z'}")).isEqualTo("{'zeta':'z','home':{}}");
    assertThatThrownBy(() -> rewrite(app, "{'home':{}}")).hasMessageContaining("zeta");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aJarGivesWhatItsSourcesWould(Toolchain toolchain, @TempDir Path folder) throws IOException {
    Path jar = jar(toolchain.compile(LIBRARY).classes(name -> true).output(), folder);
    Compiled together = toolchain.build().brief(LIBRARY).brief(EMPLOYEE).compile();

    assertThat(toolchain.build().against(jar).brief(EMPLOYEE).compile().silent().generated())
        .containsEntry("p.EmployeeJson", together.generated().get("p.EmployeeJson"));
  }

  @Test
  void withoutClassFilesToReadAModelsRecordAndJsonOptionalStillHold() {
    Compiled app =
        Toolchain.JAVAC
            .build()
            .against(Toolchain.JAVAC.compile(LIBRARY))
            .brief(EMPLOYEE)
            .withoutPrecast()
            .processor(WithFiler.thatCannotRead())
            .compile();

    String sparse = "{'zeta':'z','notes':[null],'creator':'c','home':{}}";
    assertThat(rewrite(app, sparse)).isEqualTo(sparse);
  }

  /** A library's own dependencies need not be on the compile class path of its users. */
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aCompiledModelMayUseACodecThatItsUserCannotSee(Toolchain toolchain) {
    Compiled library =
        toolchain.compile(
            "package lib; @JsonModel public interface Event { @JsonUsing(Dates.class) Date at(); }",
            """
            package lib;
            class Dates extends JsonCodec<Date> {
              @Override public Date read(JsonReader in) { return new Date(); }
              @Override public void write(Date value, JsonWriter out) {}
            }
            """);
    Build app = toolchain.build().against(library.classes(name -> !name.equals("lib.Dates")));

    assertThat(
            app.brief("@JsonModel interface Log { lib.Event last(); }")
                .compile()
                .silent()
                .generated())
        .containsOnlyKeys("p.LogJson");
  }

  private static Path jar(Path classes, Path folder) throws IOException {
    Path jar = folder.resolve("library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  private static String rewrite(Compiled app, String json) {
    JsonCodec<?> codec = (JsonCodec<?>) app.constant("p.EmployeeJson", "CODEC");
    return rewrite(codec, json.replace('\'', '"')).replace('"', '\'');
  }

  private static <T> String rewrite(JsonCodec<T> codec, String json) {
    return codec.toJson(codec.read(json));
  }
}
