package dev.precast.blog;

import static java.util.Comparator.comparing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiMediaType;
import dev.precast.jsonapi.JsonApiQuery;
import dev.precast.jsonapi.JsonApiQueryParser;
import dev.precast.jsonapi.JsonApiRequest;
import dev.precast.jsonapi.JsonApiRequestException;
import dev.precast.jsonapi.Links;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Serves articles from memory. The JDK's server calls it on one thread. */
final class BlogServer implements HttpHandler {
  private static final JsonApiQueryParser ONE =
      JsonApiQueryParser.of(ArticleJson.CODEC).withSortFields().withParameters();
  private static final JsonApiQueryParser MANY =
      ONE.withSortFields("title").withParameters("filter[title]", "page[offset]", "page[limit]");

  private final List<Person> people =
      List.of(PersonJson.builder().id("1").name("Ada Lovelace").build());
  private final Map<String, Article> articles = new LinkedHashMap<>();

  static HttpServer start() throws IOException {
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/articles", new BlogServer());
    server.start();
    return server;
  }

  @Override
  public void handle(HttpExchange http) throws IOException {
    try {
      JsonApiMediaType.PLAIN.negotiate(header(http, "Accept"));
      route(http, http.getRequestMethod(), http.getRequestURI().getPath());
    } catch (JsonApiRequestException e) {
      refuse(http, e.error());
    } catch (JsonException e) {
      refuse(http, ApiError.of(e));
    } finally {
      http.close();
    }
  }

  private void route(HttpExchange http, String method, String path) throws IOException {
    String action = method + (path.equals("/articles") ? " all" : " one");
    JsonApiQuery query =
        (action.equals("GET all") ? MANY : ONE).parse(http.getRequestURI().getRawQuery());
    switch (action) {
      case "GET all" -> send(http, 200, ArticleJson.MANY, answer(list(query), query));
      case "GET one" -> send(http, 200, ArticleJson.ONE, answer(Document.of(find(path)), query));
      case "POST all" -> send(http, 201, ArticleJson.ONE, answer(create(http), query));
      case "PATCH one" -> send(http, 200, ArticleJson.ONE, answer(update(http, path), query));
      case "DELETE one" -> {
        articles.remove(path, find(path));
        http.sendResponseHeaders(204, -1);
      }
      default -> throw error(403, "Not supported");
    }
  }

  private <D> Document<D> answer(Document<D> document, JsonApiQuery query) {
    return document.withIncluded(people).withAllAttributes().forQuery(query);
  }

  private Document<List<Article>> list(JsonApiQuery query) {
    String text = Objects.requireNonNullElse(query.filter("title"), "");
    var found = articles.values().stream().filter(each -> each.title().contains(text));
    if (!query.sort().isEmpty()) {
      Comparator<Article> byTitle = comparing(Article::title);
      found = found.sorted(query.sort().get(0).isDescending() ? byTitle.reversed() : byTitle);
    }
    int offset = query.page("offset", 0, 0, 1_000_000);
    int limit = query.page("limit", 20, 1, 100);
    List<Article> rest = found.skip(offset).toList();
    String next = query.withPage("offset", offset + limit).appendTo("/articles");
    Links links = Links.of("self", query.appendTo("/articles"));
    return Document.of(rest.stream().limit(limit).toList())
        .withLinks(links.with("next", rest.size() > limit ? next : null));
  }

  private Document<Article> create(HttpExchange http) throws IOException {
    Article article = read(http).create(UUID.randomUUID().toString());
    articles.put("/articles/" + article.id(), article);
    http.getResponseHeaders().set("Location", "/articles/" + article.id());
    return Document.of(article);
  }

  private Document<Article> update(HttpExchange http, String path) throws IOException {
    Article article = read(http).applyTo(find(path));
    articles.put(path, article);
    return Document.of(article);
  }

  private JsonApiRequest<Article> read(HttpExchange http) throws IOException {
    JsonApiMediaType.PLAIN.checkContentType(header(http, "Content-Type"));
    JsonApiRequest<Article> request =
        JsonApi.request(ArticleJson.CODEC).read(http.getRequestBody());
    if (!people.stream().map(Person::identifier).toList().containsAll(request.targets())) {
      throw error(404, "No such author");
    }
    return request;
  }

  private Article find(String path) {
    Article article = articles.get(path);
    if (article == null) {
      throw error(404, "No such article");
    }
    return article;
  }

  private static String header(HttpExchange http, String name) {
    return String.join(",", http.getRequestHeaders().getOrDefault(name, List.of()));
  }

  private static JsonApiRequestException error(int status, String title) {
    return new JsonApiRequestException(ApiError.of(status, title));
  }

  private static void refuse(HttpExchange http, ApiError error) throws IOException {
    send(http, error.statusCode(), JsonApi.UNTYPED, Document.ofErrors(List.of(error)));
  }

  private static <T> void send(HttpExchange http, int status, JsonCodec<T> codec, T document)
      throws IOException {
    byte[] body = codec.toBytes(document);
    http.getResponseHeaders().set("Content-Type", JsonApi.MEDIA_TYPE);
    http.sendResponseHeaders(status, body.length);
    http.getResponseBody().write(body);
  }
}
