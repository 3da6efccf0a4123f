package dev.precast.packer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class PackerTest {
  private static final String HOST =
      """
      public class Host extends Middle implements java.util.concurrent.Callable<String> {
        private static final int[] TABLE = {3};
        private String own = "host";
        @Override String chain() { return "H" + super.chain(); }
        @Override String far() { return "not this"; }
        @Override String due() { return own; }
        private static String twin() { return "mine"; }
        public <T extends Number> java.util.List<T> api(T t) throws java.io.IOException { return null; }
        public String call() {
          return chain() + " " + fields() + " " + twin() + Helper.twin() + TABLE[0] + Helper.where();
        }
      }
      abstract class Middle extends Base {
        private String own = "middle";
        @Override String chain() { return "M" + super.chain() + super.far(); }
        String fields() { return own + base + root + due(); }
      }
      abstract class Base extends Root {
        String base = root + "base";
        String chain() { return "B"; }
        abstract String due();
      }
      class Root { String root = "root"; String far() { return "R"; } }
      class Helper {
        private static final long[] TABLE = {1L << 40};
        public static String twin() { return "theirs" + TABLE[0]; }
        public static String where() { return new Error().getStackTrace()[0].getMethodName(); }
      }
      """;
  private static final String FOLD = "limit = 9999\np.Host = Middle Base Helper";

  @TempDir Path work;

  /** Returns what the compiler said. */
  private String compile(String name, String source, String classPath) throws IOException {
    Path file = Files.writeString(work.resolve(name + ".java"), source);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    String[] options = {
      "--release",
      "8",
      "-Xlint:all,-options,-auxiliaryclass",
      "-proc:none",
      "-cp",
      classPath,
      "-d",
      work.resolve(name).toString(),
      file.toString()
    };
    ToolProvider.getSystemJavaCompiler().run(null, said, said, options);
    return said.toString(UTF_8);
  }

  private Path pack(String source, String plan) throws IOException {
    assertThat(compile("Host", "package p;" + source, "")).isEmpty();
    return Files.write(work.resolve("p.jar"), Packer.pack(work.resolve("Host"), Plan.parse(plan)));
  }

  private static Object call(Path classPath) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classPath.toUri().toURL()}, null)) {
      return ((Callable<?>) loader.loadClass("p.Host").getConstructor().newInstance()).call();
    }
  }

  @Test
  void foldedClassesBehaveAsBeforeAndKeepTheirPublicNames() throws Exception {
    assertThat(call(pack(HOST, FOLD)))
        .isEqualTo("HMBR middlerootbaseroothost minetheirs10995116277763where")
        .isEqualTo(call(work.resolve("Host")));
  }

  @Test
  void hiddenMethodsGetShortNamesThatNoOtherHas() throws Exception {
    String source =
        """
        public class Host implements java.util.concurrent.Callable<String> {
          public String a() { return "kept"; }
          private String hidden() { return new Error().getStackTrace()[0].getMethodName(); }
          public String call() { return a() + " " + hidden(); }
        }
        """;
    assertThat(call(pack(source, "limit = 9999"))).isEqualTo("kept b");
  }

  @Test
  void aMarkedMethodBecomesTooLongToInlineAndStillRuns() throws Exception {
    String source =
        """
        public class Host implements java.util.concurrent.Callable<String> {
          @Apart public static String marked(int i) { return i > 0 ? "yes" : "no"; }
          public String call() { return marked(1) + marked(0); }
        }
        @interface Apart {}
        """;
    Path jar = pack(source, "limit = 9999\noutOfLine = p.Apart");
    assertThat(call(jar)).isEqualTo("yesno");

    ClassNode host = new ClassNode();
    try (JarFile file = new JarFile(jar.toFile())) {
      assertThat(file.getEntry("p/Apart.class")).isNull();
      new ClassReader(file.getInputStream(file.getEntry("p/Host.class"))).accept(host, 0);
    }
    assertThat(host.methods)
        .filteredOn(method -> length(method) > Padding.LONGEST_INLINED)
        .singleElement()
        .matches(method -> method.name.equals("marked") && method.invisibleAnnotations == null);
  }

  private static int length(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.instructions.accept(size);
    return size.getMinSize();
  }

  @Test
  void theJarStreamsAndHoldsOnlyTheHosts() throws IOException {
    byte[] jar = Files.readAllBytes(pack(HOST, FOLD));
    List<String> names = new ArrayList<>();
    try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar))) {
      assertThat(in.getManifest().getMainAttributes().getValue("Multi-Release")).isEqualTo("true");
      for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).containsExactly("p/Host.class", "p/Root.class");
    assertThat(pack(HOST, FOLD)).hasBinaryContent(jar);
  }

  @Test
  void compilersSeeTheApiAndNothingOfTheGuests() throws IOException {
    String jar = pack(HOST, FOLD).toString();
    String use = "class A { int a() { try { return new p.Host().api(1).get(0); }";
    assertThat(compile("A", use + " catch (java.io.IOException e) { return 0; } } }", jar))
        .isEmpty();
    assertThat(compile("B", "class B { String b = p.Host.where(); }", jar)).contains("where()");
  }

  @Test
  void aJarOverItsLimitFails() throws IOException {
    long size = Files.size(pack(HOST, FOLD));
    assertThat(pack(HOST, FOLD.replace("9999", "" + size))).hasSize(size);
    assertThatThrownBy(() -> pack(HOST, FOLD.replace("9999", "" + (size - 1))))
        .hasMessage("The jar takes %d bytes, which is over its limit of %d", size, size - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {} class Guest { int x; }                                                   | has instances
          { Object o = new Guest(); } class Guest {}                                  | has instances
          {} class Guest { static synchronized void f() {} }                          | share its lock
          {} class Guest implements Cloneable {}                                      | an interface
          { static int a = 1; } class Guest { static int b = Host.a; }                | initializer uses
          { static int a = Guest.f(); } class Guest { static int f() { return 1; } }  | initializer calls
          { static int a = 1; } class Guest { static int b = Math.random() > 0 ? 1 : 2; } | branches
          extends Guest {} class Guest {}                                             | not abstract
          extends Guest {} abstract class Guest {} class Other extends Guest {}       | Other extends it
          extends Guest { Host(int i) {} } abstract class Guest {}                    | has parameters
          {}                                                                          | no class p/Guest
          """)
  void whatCouldChangeBehaviourIsRefused(String source, String reason) {
    assertThatThrownBy(() -> pack("public class Host " + source, "limit = 9999\np.Host = Guest"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }
}
