package dev.precast.language.generator;

import static dev.precast.language.generator.Codecs.assertRoundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The less usual ways in which Java lets a model be declared. */
class DeclarationsTest {
  private static void check(Toolchain toolchain, String json, String... sources) {
    assertRoundTrip(toolchain.compile(sources).silent(), "p.MJson", json.replace('\'', '"'));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void genericAccessorsAreInheritedThroughSeveralParents(Toolchain toolchain) {
    check(
        toolchain,
        "{'id':[1],'all':{'k':[[2]]},'maybe':null,'array':[3]}",
        "interface Base<A, B> { A id(); Map<String, List<A>> all(); @Nullable B maybe(); B[] array(); }",
        "interface Middle<B> extends Base<List<B>, B> {}",
        "@JsonModel interface M extends Middle<Integer> {}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anAccessorInheritedTwiceIsOneMember(Toolchain toolchain) {
    check(
        toolchain,
        "{'id':'a','n':1}",
        "interface Root { int n(); }",
        "interface Left<T> extends Root { T id(); }",
        "interface Right extends Root { String id(); }",
        "@JsonModel interface M extends Left<String>, Right, Root {}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theNarrowestReturnTypeCounts(Toolchain toolchain) {
    check(
        toolchain,
        "{'a':'x','b':[1],'c':2,'d':'y'}",
        "interface Wide { Object a(); Collection<? extends Number> b(); Number c(); @Nullable String d(); }",
        "interface Narrow { Long c(); }",
        """
        @JsonModel interface M extends Wide, Narrow {
          @Override String a(); @Override List<Integer> b(); @Override String d();
        }
        """);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void helperMethodsAreNoMembers(Toolchain toolchain) {
    check(
        toolchain,
        "{'n':1}",
        "interface Labelled { String label(); }",
        """
        @JsonModel interface M extends Labelled, Comparable<M> {
          int n();
          M ZERO = of(0);
          static M of(int n) { return builder().n(n).build(); }
          static MJson.Builder builder() { return MJson.builder(); }
          default MJson.Builder toBuilder() { return MJson.builder(this); }
          default int n(int factor) { return twice() * factor; }
          private int twice() { return n() * 2; }
          @Override default String label() { return "m"; }
          @Override default int compareTo(M other) { return n() - other.n(); }
          @Override String toString();
          @Override boolean equals(Object other);
          @Override int hashCode();
        }
        """);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void defaultsAndChecksAreInheritedFromAParentThatThePackageCannotName(Toolchain toolchain) {
    check(
        toolchain,
        "{'items':['a']}",
        """
        package q; interface Hidden<T> {
          Object LOCK = new Object();
          @JsonDefault default List<T> items() { return List.of(); }
          @JsonCheck default void check() { items().get(0); }
        }
        """,
        "package q; public interface Shown extends Hidden<String> {}",
        "@JsonModel interface M extends q.Shown {}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void typeVariablesKeepTheirBounds(Toolchain toolchain) {
    check(
        toolchain,
        "{'range':{'low':1,'all':[2],'next':{'low':3}},'sorted':{'best':'a','rest':['b']}}",
        """
        @JsonModel interface Range<N extends Number & Comparable<N>, Unused> {
          N low(); List<? extends N> all(); Optional<Range<N, N>> next();
        }
        """,
        "@JsonModel record Sorted<T extends Comparable<? super T>, L extends List<T>>(T best, L rest) {}",
        "@JsonModel interface M { Range<Integer, String> range(); Sorted<String, List<String>> sorted(); }");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void wildcardsStandForTheirBounds(Toolchain toolchain) {
    String json = "{'a':[['x']],'b':{'k':['y']},'c':[1],'d':2,'e':[3,null]}";
    String members =
        """
        List<? extends List<? extends String>> a(); Map<? extends String, ? extends Set<String>> b();
        Optional<? extends List<? extends Long>> c(); Patch<? extends Integer> d();
        List<? extends @Nullable Integer> e();\
        """;
    check(toolchain, json, "@JsonModel interface M { " + members + " }");
    String components = members.replace("();", ",").replaceFirst(",$", "");
    check(toolchain, json, "@JsonModel record M(" + components + ") {}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aRecordIsMadeByItsCanonicalConstructor(Toolchain toolchain) {
    Compiled varargs = toolchain.compile("@JsonModel record M(int... rest) {}").silent();
    JsonCodec<Object> codec = Codecs.of(varargs, "p.MJson");
    assertThat(codec.toJson(codec.read("{\"rest\":[1]}"))).isEqualTo("{\"rest\":[1]}");
    check(
        toolchain,
        "{'n':1,'tags':['a'],'boxed':2}",
        """
        @JsonModel record M(long n, List<String> tags, @Nullable Integer boxed) {
          M { Objects.requireNonNull(tags); }
          M(int n, List<String> tags, int boxed) { this(-1L, tags, null); }
          M(long n, Set<String> tags, Integer boxed) { this(-1L, List.of(), boxed); }
          @Override public long n() { return n; }
        }
        """);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aLargeModelMayBeGenericBareAndHaveABuilderAndACodecOfItsOwn(Toolchain toolchain) {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      members.append("@JsonWrapped @Nullable T m").append(i).append("();");
    }
    check(
        toolchain,
        "{'all':['a',{'id':'b','m39':{},'clone':'c','rows':[[1]]}]}",
        """
        @JsonModel interface Large<T> {
          class Builder {}
          %s
          @JsonShorthand String id();
          @Nullable String clone();
          @JsonDefault default List<List<T>> rows() { return List.of(); }
        }
        """
            .formatted(members),
        "@JsonModel interface M { JsonCodec<M> CODEC = MJson.CODEC; List<Large<Long>> all(); default void f() {} }");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aListsElementsMayBeOfAnyKindWhenSetOneByOne(Toolchain toolchain) {
    check(
        toolchain,
        "{'a':[null],'b':[[null]],'c':[[1]]}",
        """
        @JsonModel interface M {
          List<byte @Nullable []> a(); List<@Nullable String @Nullable []> b();
          List<@Nullable List<? extends Long>> c();
          static M demo() { return MJson.builder().a(new byte[0], null).c(List.of(1L), null).build(); }
        }
        """);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void whatIsDeprecatedOrSerializableCausesNoWarning(Toolchain toolchain) {
    check(
        toolchain,
        "{'old':'GONE','n':1}",
        "enum E { @Deprecated GONE, KEPT { @Override public String toString() { return \"k\"; } } }",
        """
        @JsonModel interface M extends java.io.Serializable {
          @Deprecated(forRemoval = true) E old();
          @Deprecated @JsonDefault default int n() throws IllegalStateException { return 0; }
          List<Empty> none();
          enum Empty {}
        }
        """);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theSameModelGivesTheSameSourceUnderEitherCompiler(Toolchain toolchain) {
    String model =
        """
        @JsonModel interface M {
          enum E { Z, A, M }
          int z(); Map<E, List<M>> a(); @Nullable Instant m(); Set<UUID> b(); Optional<E> y();
        }
        """;
    assertThat(toolchain.compile(model).generated())
        .containsKey("p.MJson")
        .isEqualTo(Toolchain.JAVAC.compile(model).generated());
  }
}
