package dev.precast.blog;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.precast.JsonValue;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Rules;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answers that the specification demands of a server. */
class BlogServerTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private HttpServer server;
  private String path;

  @BeforeEach
  void startWithOneArticle() throws Exception {
    server = BlogServer.start();
    String article = "{'data':{'type':'articles','attributes':{'title':'T','subtitle':'S'}}}";
    HttpResponse<String> created =
        send("POST", "/articles", "Content-Type", JsonApi.MEDIA_TYPE, article);
    assertThat(created.statusCode()).isEqualTo(201);
    path = created.headers().firstValue("Location").orElseThrow();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private HttpResponse<String> send(
      String method, String url, String header, String value, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(BlogClient.urlOf(server).resolve(url))
            .method(method, BodyPublishers.ofString(body.replace('\'', '"')))
            .header(header, value)
            .build();
    HttpResponse<String> response = HTTP.send(request, BodyHandlers.ofString());
    assertThat(response.headers().firstValue("Content-Type")).contains(JsonApi.MEDIA_TYPE);
    assertThat(
            JsonApiValidator.validate(
                JsonValue.CODEC.read(response.body()), DocumentKind.RESPONSE, Rules.SPECIFICATION))
        .isEmpty();
    return response;
  }

  private static void assertRefused(
      HttpResponse<String> response, int status, @Nullable String source) {
    ApiError error = JsonApi.UNTYPED.read(response.body()).errors().get(0);
    JsonValue found = error.toValue().get("source");
    assertThat(response.statusCode()).isEqualTo(status).isEqualTo(error.statusCode());
    assertThat(found == null ? null : found.asObject().values().iterator().next().asString())
        .isEqualTo(source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET   | /articles?include=editor          | {} | 400 | include
          GET   | /articles?fields[people]=age      | {} | 400 | fields[people]
          GET   | /articles?sort=subtitle           | {} | 400 | sort
          GET   | /articles?page[limit]=0           | {} | 400 | page[limit]
          GET   | /articles/ID?filter[title]=T      | {} | 400 | filter[title]
          GET   | /articles/7                       | {} | 404 |
          POST  | /articles    | {'data':                                        | 400 | /data
          POST  | /articles    | {'data':{'type':'people'}}                      | 409 | /data/type
          POST  | /articles    | {'data':{'type':'articles','id':'7'}}           | 403 | /data/id
          PATCH | /articles/ID | {'data':{'type':'articles','id':'7'}}           | 409 | /data/id
          PATCH | /articles/ID | {'data':{'type':'articles','id':'ID','attributes':{'title':null}}} | 400 | /data/attributes/title
          PATCH | /articles/ID | {'data':{'type':'articles','id':'ID','relationships':{'author':{'data':{'type':'people','id':'7'}}}}} | 404 |
          """)
  void refusesABadRequestAndChangesNothing(
      String method, String url, String body, int status, @Nullable String source)
      throws Exception {
    String id = path.substring("/articles/".length());
    String before = send("GET", "/articles", "Accept", "*/*", "").body();

    assertRefused(
        send(
            method,
            url.replace("ID", id),
            "Content-Type",
            JsonApi.MEDIA_TYPE,
            body.replace("ID", id)),
        status,
        source);
    assertThat(send("GET", "/articles", "Accept", "*/*", "").body()).isEqualTo(before);
  }

  @Test
  void judgesMediaTypes() throws Exception {
    assertRefused(send("GET", path, "Accept", JsonApi.ATOMIC_MEDIA_TYPE, ""), 406, "Accept");
    assertRefused(
        send("PATCH", path, "Content-Type", "application/json", "{}"), 415, "Content-Type");
  }
}
