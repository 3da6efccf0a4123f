package dev.precast.blog;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;

import com.sun.net.httpserver.HttpServer;
import dev.precast.JsonCursor;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiPages;
import dev.precast.jsonapi.JsonApiQuery;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.ToOne;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;

/** Starts the server on the loopback address, and uses it. */
public final class BlogClient {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final byte[] NO_BODY = {};

  private BlogClient() {}

  public static void main(String[] args) throws Exception {
    HttpServer server = BlogServer.start();
    try {
      run(urlOf(server).resolve("/articles"));
    } finally {
      server.stop(0);
    }
  }

  private static void run(URI articles) throws IOException, InterruptedException {
    ToOne<Person> ada = ToOne.ofIdentifier(ResourceIdentifier.of(PersonJson.TYPE, "1"));
    for (String title : List.of("Note A", "Note B", "Note G", "Letters")) {
      Article draft = ArticleJson.builder().title(title).subtitle("Draft").author(ada).build();
      send("POST", articles, ArticleJson.ONE.toBytes(Document.create(draft)));
    }

    JsonApiQuery query = JsonApiQuery.EMPTY.withFilter("title", "Note").withSort("-title");
    query = query.withInclude("author").withPage("limit", 2);
    JsonApiPages<Article> notes =
        JsonApiPages.of(
            URI.create(query.appendTo(articles.toString())),
            page -> ArticleJson.MANY.read(send("GET", page, NO_BODY)));
    for (JsonCursor<Article> each = notes.items(); each.hasNext(); ) {
      Article note = each.next();
      System.out.println(note.title() + " by " + note.author().get().name());
    }

    Article original = notes.items().next();
    Article edited = ArticleJson.builder(original).title("Last note").subtitle(null).build();
    URI url = articles.resolve("/articles/" + original.id());
    byte[] patch = ArticleJson.ONE.toBytes(Document.changes(original, edited));
    Article saved = ArticleJson.ONE.read(send("PATCH", url, patch)).data();
    System.out.println(saved.title() + ", with the subtitle " + saved.subtitle());

    send("DELETE", url, NO_BODY);
    System.out.println(ArticleJson.ONE.read(send("GET", url, NO_BODY)).errors().get(0).title());
  }

  private static byte[] send(String method, URI url, byte[] body)
      throws IOException, InterruptedException {
    var request = HttpRequest.newBuilder(url).method(method, ofByteArray(body));
    request.headers("Accept", JsonApi.MEDIA_TYPE, "Content-Type", JsonApi.MEDIA_TYPE);
    return HTTP.send(request.build(), BodyHandlers.ofByteArray()).body();
  }

  static URI urlOf(HttpServer server) throws URISyntaxException {
    InetSocketAddress at = server.getAddress();
    return new URI("http", null, at.getAddress().getHostAddress(), at.getPort(), null, null, null);
  }
}
