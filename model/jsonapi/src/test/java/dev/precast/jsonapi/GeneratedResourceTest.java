package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the processor writes for resources, under both compilers. */
class GeneratedResourceTest {
  private static final String IMPORT = "import dev.precast.jsonapi.*;\n";

  /** Run with {@code -Dgolden=update} to accept a change. */
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void isSilentJava8AndMatchesTheGoldenFile(Toolchain toolchain) throws IOException {
    String source =
        """
        @JsonApiResource(value = "articles", naming = Naming.KEBAB_CASE)
        public interface Article extends Resource {
          String title();
          @Nullable String shortTitle();
          ToOne<Resource> author();
          ToMany<Article> seeAlso();
        }
        """;
    Path golden =
        Shared.projectRoot().resolve("model/jsonapi/src/test/golden/ArticleJson.java.txt");
    String generated =
        toolchain
            .build()
            .options("--release", "8")
            .brief(IMPORT + source)
            .compile()
            .silent()
            .generated()
            .get("p.ArticleJson");
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(golden, generated);
    }
    assertThat(generated).isEqualToNormalizingNewlines(Files.readString(golden));
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void reachesHiddenTypesThroughAResourceFromAnotherJar(Toolchain toolchain) {
    Compiled library =
        toolchain.compile(
            "package lib;"
                + IMPORT
                + "@JsonApiResource(\"b\") public interface B extends Resource {"
                + " @Nullable String note(); ToOne<C> c(); }",
            "package lib;" + IMPORT + "@JsonApiResource(\"c\") interface C extends Resource {}");
    Compiled app =
        toolchain
            .build()
            .against(library.succeeded())
            .brief(
                IMPORT
                    + "@JsonApiResource(\"a\") interface A extends Resource { ToOne<lib.B> b(); }")
            .compile();

    assertThat(included(app, "p.AJson", "{'included':[{'type':'b'},{'type':'c','id':'1'}]}"))
        .containsExactly("B{id=null, c=absent, note=null}", "C{id=1}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void findsSubtypesThroughSealedAndConcreteParents(Toolchain toolchain) {
    String source =
        """
        @JsonSubtypes sealed interface Party extends Resource {
          @JsonApiResource("people") @JsonSubtypes(Admin.class) non-sealed interface Person extends Party {}
          @JsonApiResource("admins") interface Admin extends Person {}
          @JsonApiResource("firms") non-sealed interface Firm extends Party { ToMany<? extends Party> owners(); }
        }
        """;
    Compiled compiled = toolchain.compile(IMPORT + source).silent();
    String all = "{'included':[{'type':'people'},{'type':'admins'},{'type':'firms'}]}";

    assertThat(included(compiled, "p.PartyJson", all))
        .containsExactly("Person{id=null}", "Admin{id=null}", "Firm{id=null, owners=absent}");
    assertThat(included(compiled, "p.Party_PersonJson", all).get(2)).startsWith("UntypedResource");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aModelMayUseTheNamesOfTheLibraryAndOfGeneratedCode(Toolchain toolchain) {
    String source =
        """
        @JsonApiResource("größe x") interface Document extends dev.precast.jsonapi.Resource {
          @Nullable Envelope envelope();
          @Nullable String model();
          @Nullable String value();
          @Nullable String getLid();
          @Nullable String check();
          @JsonMember("@context") @Nullable String context();
          @JsonMember(value = "ns:x", aliases = "$x") @Nullable String extension();
          dev.precast.jsonapi.ToOne<Document> from();
          dev.precast.jsonapi.ToOne<Document> build();
          dev.precast.jsonapi.ToMany<Resources> getDefault();
          dev.precast.jsonapi.ToMany<Resources> Resources();
          dev.precast.jsonapi.ToOne<Resources> ToOne();
          @JsonModel interface Envelope {}
          @JsonApiResource("r") interface Resources extends dev.precast.jsonapi.Resource {
            @Nullable String Resources();
          }
        }
        """;
    assertRoundTrip(
        toolchain.compile(source).succeeded(),
        "p.DocumentJson",
        "{'type':'größe x','lid':'a','attributes':{'envelope':{},'lid':'b','@context':'c'},"
            + "'relationships':{'default':{'data':[]},'build':{}}}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aLargeResourceHasDefaultsThatUseItsEnvelope(Toolchain toolchain) {
    String source =
        "@JsonApiResource(\"a\") interface A extends Resource {"
            + IntStream.range(0, 70)
                .mapToObj(i -> "@Nullable String a" + i + "(); ToOne<A> r" + i + "();")
                .collect(joining())
            + "@JsonDefault default String slug() { return \"slug-\" + id(); } }";
    Compiled compiled = toolchain.compile(IMPORT + source).silent();
    String resource = "{'attributes':{'a69':'x'},'relationships':{'r69':{}},'id':'7','type':'a'}";

    assertRoundTrip(compiled, "p.AJson", resource);
    assertThat(included(compiled, "p.AJson", "{'included':[" + resource + "]}").get(0))
        .endsWith("a69=x, slug=slug-7}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void recordsFromAnotherJarCanBeSubtypesAndUseTheNamesOfGeneratedCode(Toolchain toolchain) {
    String source =
        """
        @JsonSubtypes public sealed interface Item extends RecordResource {
          @JsonApiResource("a") record A(@Nullable String value, String id, @Nullable String draft, int @Nullable [] envelope,
              ToMany<? extends Item> getOthers, @JsonConstant("k") String kind) implements Item, java.io.Serializable {
            private static final long serialVersionUID = 1;
            public JsonCodec<A> resourceCodec() { return Item_AJson.CODEC; }
          }
          @JsonApiResource("b") record B(String id) implements Item {
            public JsonCodec<B> resourceCodec() { return Item_BJson.CODEC; }
          }
        }
        """;
    Compiled library = toolchain.compile("package lib;" + IMPORT + source).silent();
    Compiled app =
        toolchain
            .build()
            .against(library)
            .brief(
                IMPORT
                    + "@JsonApiResource(\"c\") interface C extends Resource { ToOne<lib.Item> item(); }")
            .compile();

    assertRoundTrip(
        library,
        "lib.ItemJson",
        "{'type':'a','id':'1','attributes':{'value':'v','draft':'d','envelope':[1],'kind':'k'},"
            + "'relationships':{'getOthers':{'data':[]}}}");
    assertThat(included(app.silent(), "p.CJson", "{'included':[{'type':'b','id':'1'}]}"))
        .containsExactly("B[id=1]");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aFlattenedModelMayBeGenericAndHideItsTypesAndDeprecateAccessors(Toolchain toolchain) {
    Compiled library =
        toolchain.compile(
            """
            package lib;
            @JsonModel public interface Box<T> {
              List<T> items();
              List<Hidden> hidden();
              List<String[]> arrays();
              @Deprecated List<String> old();
              Optional<String> label();
              @JsonDefault default long getWait() { return 3; }
            }
            """,
            "package lib; @JsonModel interface Hidden {}");
    String source =
        "@JsonApiResource(\"a\") interface A extends Resource { @JsonFlatten Optional<lib.Box<String>> box(); }";
    Compiled app =
        toolchain.build().against(library.succeeded()).brief(IMPORT + source).compile().silent();

    JsonAssert.assertSameJson(
        json(
            "{'data':{'type':'a','attributes':{'items':['x'],'hidden':[],'arrays':[],'label':null,'wait':3}}}"),
        withAllAttributes(
            (JsonCodec<?>) app.constant("p.AJson", "ONE"),
            "{'data':{'type':'a','attributes':{'items':['x']}}}"));
  }

  @SuppressWarnings("unchecked") // The copy has the type of the document.
  private static <T> String withAllAttributes(JsonCodec<T> codec, String document) {
    return codec.toJson((T) ((Document<?>) codec.read(json(document))).withAllAttributes());
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anOrdinaryModelCanHoldBareResources(Toolchain toolchain) {
    Compiled compiled =
        toolchain.compile(
            IMPORT + "@JsonApiResource(\"a\") interface A extends Resource {}",
            "@JsonModel interface Cache { A latest(); List<A> all(); }");
    assertRoundTrip(
        compiled.silent(), "p.CacheJson", "{'latest':{'type':'a','id':'1'},'all':[{'type':'a'}]}");
  }

  private static List<String> included(Compiled compiled, String generated, String document) {
    JsonCodec<?> codec = (JsonCodec<?>) compiled.constant(generated, "ONE");
    return ((Document<?>) codec.read(json(document)))
        .included().stream().map(Object::toString).toList();
  }

  private static void assertRoundTrip(Compiled compiled, String generated, String document) {
    JsonCodec<?> codec = (JsonCodec<?>) compiled.constant(generated, "CODEC");
    JsonAssert.assertSameJson(json(document), rewrite(codec, json(document)));
  }

  private static <T> String rewrite(JsonCodec<T> codec, String document) {
    return codec.toJson(codec.read(document));
  }
}
