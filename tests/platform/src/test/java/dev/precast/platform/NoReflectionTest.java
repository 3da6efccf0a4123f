package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NoReflectionTest {
  @ParameterizedTest
  @EnumSource(names = {"JSONAPI", "GEDCOMX", "ORCID"})
  void theModelsUseNone(Artifact model) throws IOException {
    assertThat(ReflectionScan.of(model.jar())).isEmpty();
  }

  @Test
  void generatedCodeUsesNone() throws IOException {
    assertThat(Disk.classes(Artifact.sample()))
        .containsKey("dev/precast/sample/Models_OrderJson.class");
    assertThat(ReflectionScan.of(Artifact.sample())).isEmpty();
  }

  @Test
  void theRuntimeOnlyViewsBytesAsLongsAndOnlyFromJava11() throws IOException {
    String words = "META-INF/versions/11/dev/precast/impl/text/Words.class: java/lang/invoke/";
    assertThat(ReflectionScan.of(Artifact.RUNTIME.jar()))
        .containsExactly(
            words + "MethodHandles.byteArrayViewVarHandle",
            words + "VarHandle.get",
            words + "VarHandle.set");
  }

  @Test
  void theConverterOnlyLooksAtTheTypesThatRetrofitHandsIt() throws IOException {
    assertThat(ReflectionScan.of(Artifact.RETROFIT.jar()))
        .allMatch(
            use -> use.matches(".*: java/lang/(reflect/\\w*Type\\.\\w+|Class\\.get(Simple)?Name)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Class.forName("x")                                          | Class.forName
          getClass().getDeclaredFields()                              | Class.getDeclaredFields
          java.lang.reflect.Array.newInstance(int.class, 1)           | Array.newInstance
          java.lang.invoke.MethodHandles.lookup()                     | MethodHandles.lookup
          java.util.ServiceLoader.load(Runnable.class)                | ServiceLoader.load
          sun.misc.Unsafe.getUnsafe()                                 | Unsafe.getUnsafe
          java.util.EnumSet.allOf(E.class)                            | EnumSet.allOf
          E.valueOf("A")                                              | Enum.valueOf
          (java.util.function.Supplier<?>) Probe.class::getMethods    | Class.getMethods
          """)
  void theScanFinds(String expression, String use, @TempDir Path work) throws IOException {
    Path jar =
        Disk.probe(work, "enum E { A } Object f() throws Exception { return " + expression + "; }");
    assertThat(ReflectionScan.of(jar)).singleElement().asString().endsWith(use);
  }
}
