package dev.precast.language.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.lang.reflect.Method;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Classes that refer to each other, first used from two threads at once. */
class InitializationTest {
  /** Holds a thread inside a class's initializer until the other has had time to meet it there. */
  private static final String GATE =
      """
      public class Gate {
        static final java.util.concurrent.CountDownLatch ENTERED = new java.util.concurrent.CountDownLatch(1);
        static void linger() {
          ENTERED.countDown();
          try { Thread.sleep(200); } catch (InterruptedException e) { throw new AssertionError(e); }
        }
        static void follow() throws InterruptedException { ENTERED.await(); }
      }
      """;

  /** Runs {@code Run.first} and {@code Run.second} together, and returns what both gave. */
  private static String race(ClassLoader loader)
      throws ReflectiveOperationException,
          InterruptedException,
          ExecutionException,
          TimeoutException {
    Future<Object> first = start(loader.loadClass("p.Run").getMethod("first"));
    Future<Object> second = start(loader.loadClass("p.Run").getMethod("second"));
    return first.get(60, TimeUnit.SECONDS) + " " + second.get(60, TimeUnit.SECONDS);
  }

  private static Future<Object> start(Method method) {
    FutureTask<Object> task = new FutureTask<>(() -> method.invoke(null));
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void mutuallyRecursiveModelsStartFromEitherEnd(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                "@JsonSubtypes({A.class, B.class}) interface Node {}",
                "@JsonModel interface A extends Node { List<B> bs(); List<Node> any(); }",
                "@JsonModel record B(@Nullable A a, @Nullable Box<B> box) implements Node {}",
                "@JsonModel interface Box<T> { T item(); @Nullable A a(); }",
                """
                public class Run {
                  static final java.util.concurrent.Phaser START = new java.util.concurrent.Phaser(2);
                  public static Object first() {
                    START.arriveAndAwaitAdvance();
                    return AJson.CODEC.read("{\\"bs\\":[{}],\\"any\\":[{\\"type\\":\\"A\\"}]}");
                  }
                  public static Object second() {
                    START.arriveAndAwaitAdvance();
                    return BJson.CODEC.read("{\\"box\\":{\\"item\\":{},\\"a\\":{}}}").box();
                  }
                }
                """)
            .silent();
    for (int i = 0; i < 20; i++) {
      assertThat(race(compiled.newLoader()))
          .isEqualTo(
              "A{bs=[B[a=null, box=null]], any=[A{bs=[], any=[]}]}"
                  + " Box{item=B[a=null, box=null], a=A{bs=[], any=[]}}");
    }
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anEnumMayHoldTheCodecOfAModelThatUsesIt(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                GATE,
                "@JsonModel interface A { Kind kind(); }",
                """
                enum Kind {
                  X;
                  final JsonCodec<A> codec;
                  Kind() { Gate.linger(); codec = AJson.CODEC; }
                }
                """,
                """
                public class Run {
                  public static Object first() { return Kind.X.codec.read("{\\"kind\\":\\"X\\"}"); }
                  public static Object second() throws Exception {
                    Gate.follow();
                    return AJson.CODEC.read("{\\"kind\\":\\"X\\"}");
                  }
                }
                """)
            .silent();
    assertThat(race(compiled.newLoader())).isEqualTo("A{kind=X} A{kind=X}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anEnumMayReadAModelThatUsesItWhileItIsInitialized(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                GATE,
                "@JsonModel interface A { Kind kind(); }",
                """
                enum Kind {
                  X;
                  static { Gate.linger(); }
                  static final A SAMPLE = AJson.CODEC.read("{\\"kind\\":\\"X\\"}");
                }
                """,
                """
                public class Run {
                  public static Object first() { return AJson.CODEC.read("{\\"kind\\":\\"X\\"}"); }
                  public static Object second() throws Exception {
                    Gate.follow();
                    return Kind.SAMPLE;
                  }
                }
                """)
            .silent();
    assertThat(race(compiled.newLoader())).isEqualTo("A{kind=X} A{kind=X}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aCustomCodecMayHoldTheCodecOfAModelThatUsesIt(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                GATE,
                "@JsonModel interface A { @JsonUsing(Same.class) @Nullable A next(); }",
                """
                class Same extends JsonCodec<A> {
                  static { Gate.linger(); }
                  static final JsonCodec<A> INNER = AJson.CODEC;
                  @Override public A read(JsonReader in) throws java.io.IOException { return INNER.read(in); }
                  @Override public void write(A a, JsonWriter out) throws java.io.IOException { INNER.write(a, out); }
                }
                """,
                """
                public class Run {
                  public static Object first() { return new Same().read("{\\"next\\":{}}"); }
                  public static Object second() throws Exception {
                    Gate.follow();
                    return AJson.CODEC.read("{\\"next\\":{}}");
                  }
                }
                """)
            .silent();
    assertThat(race(compiled.newLoader())).isEqualTo("A{next=A{next=null}} A{next=A{next=null}}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelWithDefaultMethodsMayHaveAConstantOfItsOwnType(Toolchain toolchain) throws Exception {
    Compiled compiled =
        toolchain
            .compile(
                GATE,
                """
                @JsonModel interface A {
                  A USUAL = usual();
                  static A usual() { Gate.linger(); return AJson.builder().build(); }
                  @JsonDefault default int n() { return 1; }
                }
                """,
                """
                public class Run {
                  public static Object first() { return A.USUAL; }
                  public static Object second() throws Exception {
                    Gate.follow();
                    return AJson.CODEC.read("{}");
                  }
                }
                """)
            .silent();
    assertThat(race(compiled.newLoader())).isEqualTo("A{n=1} A{n=1}");
  }
}
