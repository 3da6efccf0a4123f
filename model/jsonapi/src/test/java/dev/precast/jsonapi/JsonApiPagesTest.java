package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonCursor;
import dev.precast.jsonapi.blog.Article;
import dev.precast.jsonapi.blog.ArticleJson;
import dev.precast.jsonapi.blog.Library;
import dev.precast.jsonapi.blog.Library_BookJson;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonApiPagesTest {
  private static final String FIRST = "https://example.com/api/articles?page=1";

  /** The members of each page, by its URL. Any other URL has an empty last page. */
  private final Map<String, String> server = new HashMap<>();

  private final List<String> fetched = new ArrayList<>();
  private final JsonApiPages<Article> pages = JsonApiPages.of(URI.create(FIRST), this::fetch);

  private Document<List<Article>> fetch(URI url) {
    fetched.add(url.toString());
    return ArticleJson.MANY.read(
        json("{" + server.getOrDefault(url.toString(), "'data':[]") + "}"));
  }

  private static String article(int id, String relationships) {
    return "{'type':'articles','id':'%d','attributes':{'title':'T'},'relationships':{%s}}"
        .formatted(id, relationships);
  }

  private static String page(int id, String next) {
    return "'data':[" + article(id, "") + "],'links':{'next':'" + next + "'}";
  }

  private static List<String> ids(JsonApiPages<Article> pages) throws IOException {
    List<String> ids = new ArrayList<>();
    for (JsonCursor<Article> items = pages.items(); items.hasNext(); ) {
      ids.add(items.next().id());
    }
    return ids;
  }

  @Test
  void fetchesAPageOnlyWhenItIsNeededAndGoesPastEmptyOnes() throws IOException {
    server.put(FIRST, page(1, "?page=2"));
    server.put(FIRST.replace('1', '2'), "'data':[],'links':{'next':{'href':'?page=3'}}");
    server.put(FIRST.replace('1', '3'), "'data':[" + article(3, "") + "],'links':{'next':null}");
    JsonCursor<Article> items = pages.items();

    assertThat(fetched).isEmpty();
    assertThat(items.next().id()).isEqualTo("1");
    assertThat(fetched).hasSize(1);
    assertThat(items.next().id()).isEqualTo("3");
    assertThatThrownBy(items::next).isInstanceOf(NoSuchElementException.class);
    assertThat(fetched).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "?page=2, https://example.com/api/articles?page=2",
    "more, https://example.com/api/more",
    "./a/../b/./?x=/../y, https://example.com/api/b/?x=/../y",
    "../../../top#end, https://example.com/top",
    ".., https://example.com/",
    "/v2?page[after]=a b|é%&q=%2F, https://example.com/v2?page%5Bafter%5D=a%20b%7C%C3%A9%25&q=%2F",
    "//example.com/x, https://example.com/x",
    "HTTPS://Example.com:443/x, HTTPS://Example.com:443/x"
  })
  void resolvesALinkAgainstItsPage(String link, String expected) throws IOException {
    server.put(FIRST, page(1, link));

    assertThat(ids(pages)).containsExactly("1");
    assertThat(fetched).containsExactly(FIRST, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#x",
        "?page=1",
        "?page=%31",
        "https://EXAMPLE.com:443/api/articles?page=1",
        "?a=1&b%5Bc%5D=2",
        "/start"
      })
  void stopsAtAPageThatItHasSeen(String link) throws IOException {
    server.put(
        FIRST, "'data':[" + article(1, "") + "],'links':{'self':'/start','next':'?b[c]=2&a=1'}");
    server.put("https://example.com/api/articles?b%5Bc%5D=2&a=1", page(2, link));

    assertThat(ids(pages)).containsExactly("1", "2");
    assertThat(fetched).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/x",
        "//example.org/x",
        "http://example.com/x",
        "https://example.com:8443/x",
        "https://example.com@example.org/x",
        "https://example.com.example.org/x"
      })
  void followsALinkToAnotherOriginOnlyIfThatIsAllowed(String link) throws IOException {
    server.put(FIRST, page(1, link));
    URI target = URI.create(FIRST).resolve(link);

    assertThatThrownBy(() -> ids(pages))
        .isInstanceOf(JsonApiException.class)
        .hasMessageContaining("allowOrigin");
    assertThat(fetched).containsExactly(FIRST);
    assertThat(ids(pages.allowOrigin(target))).containsExactly("1");
    assertThat(fetched).endsWith(target.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mailto:a@example.com", "file:/pages/2", "https:", "https:///x", "https://[x/"})
  void refusesALinkThatIsNoUrl(String link) {
    server.put(FIRST, page(1, link));

    assertThatThrownBy(() -> ids(pages))
        .isInstanceOf(JsonApiException.class)
        .hasMessageContaining("is no URL");
    assertThat(fetched).containsExactly(FIRST);
  }

  @Test
  void anErrorDocumentIsNotTheLastPage() {
    server.put(FIRST, "'errors':[{'status':'429'}]");
    var documents = pages.documents();

    assertThat(catchThrowableOfType(JsonApiException.class, documents::next).errors()).hasSize(1);
    assertThatThrownBy(documents::hasNext).hasMessageContaining("after a failure");
  }

  @Test
  void anInterruptEndsTheWalkAndStaysSet() {
    JsonApiPages<Article> interrupted =
        JsonApiPages.of(
            URI.create(FIRST),
            url -> {
              throw new InterruptedException();
            });

    assertThatThrownBy(() -> ids(interrupted)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> JsonApiPages.of(URI.create("/articles"), this::fetch))
        .hasMessageContaining("a scheme and a host");
  }

  @Test
  void mergedPagesResolveAcrossEachOther() throws IOException {
    String byAda = "'author':{'data':{'type':'people','id':'9'}}";
    String ada =
        "{'type':'people','id':'9','attributes':{'full-name':'%s'},'relationships':{'articles':%s}}";
    server.put(
        FIRST,
        "'data':[%s],'included':[%s,%s],'meta':{'total':3},'links':{'next':'?page=2'}"
            .formatted(
                article(1, byAda),
                ada.formatted("Ada", "{'links':{'related':'/a'}}"),
                article(3, "")));
    server.put(
        FIRST.replace('1', '2'),
        "'data':[%s,%s,%s],'included':[%s]"
            .formatted(
                article(1, ""),
                article(2, byAda),
                article(3, ""),
                ada.formatted(
                    "Eve",
                    "{'data':[{'type':'articles','id':'1'},{'type':'articles','id':'2'}]}")));
    Document<List<Article>> all = pages.fetchAll(ArticleJson.MANY);
    Person author = all.data().get(0).author().get();

    assertThat(all.data()).extracting(Article::id).containsExactly("1", "2", "3");
    assertThat(all.included()).containsExactly(author);
    assertThat(all.data().get(1).author().get()).isSameAs(author);
    assertThat(author.fullName()).isEqualTo("Ada");
    assertThat(author.articles().get().get(1)).isSameAs(all.data().get(1));
    assertThat(all.meta()).containsKey("total");
    assertThat(all.links().next()).isNull();
  }

  @Test
  void mergingChangesNoPageAndKeepsTheWayOn() {
    var first =
        ArticleJson.MANY.read(
            json("{'data':[" + article(1, "'author':{'data':{'type':'people','id':'9'}}") + "]}"));
    var second =
        ArticleJson.MANY.read(
            json("{" + page(2, "/3") + ",'included':[{'type':'people','id':'9'}]}"));
    var merged = JsonApiPages.merge(List.of(first, second), ArticleJson.MANY);

    assertThat(merged.data().get(0).author().state()).isEqualTo(Relationship.State.RESOLVED);
    assertThat(first.data().get(0).author().state()).isEqualTo(Relationship.State.UNRESOLVED);
    assertThat(merged.links().next()).isEqualTo("/3");
    assertWrites(ArticleJson.MANY, JsonApiPages.merge(List.of(), ArticleJson.MANY), "{'data':[]}");
  }

  @Test
  void mergesThePagesOfARelationship() {
    var codec = JsonApi.toMany(PersonJson.CODEC);
    String page =
        json("{'data':[{'type':'people','id':'#'}],'included':[{'type':'people','id':'#'}]}");
    var merged =
        JsonApiPages.merge(
            List.of(codec.read(page.replace('#', '1')), codec.read(page.replace('#', '2'))), codec);

    assertThat(merged.data()).hasToString("[people/1, people/2]");
    assertThat(merged.included(Person.class)).hasSize(2);
  }

  @Test
  void aLaterPageFillsInWhatAnEarlierOneLeftOutOfARecord() {
    String page = json("{'data':[{'type':'books','id':'1','attributes':{'full-title':%s}%s}]}");
    var sparse = Library_BookJson.MANY.read(page.formatted(json("'A'"), ""));
    var full =
        Library_BookJson.MANY.read(
            page.formatted(json("'B','tags':['x']"), json(",'meta':{'n':1}")));
    Library.Book book =
        JsonApiPages.merge(List.of(sparse, full), Library_BookJson.MANY).data().get(0);

    assertThat(List.of(book.fullTitle(), book.tags(), book.meta().keySet()))
        .containsExactly("A", List.of("x"), Set.of("n"));
  }
}
