package com.example;

import dev.precast.jsonapi.Document;
import dev.precast.retrofit.BodyType;
import dev.precast.retrofit.PrecastConverterFactory;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;
import retrofit2.Call;
import retrofit2.Retrofit;
import retrofit2.http.Body;
import retrofit2.http.POST;

/**
 * Sends each kind of body through Retrofit and reads it back. A shrunk build must print the same.
 */
public final class RetrofitApp {
  interface Api {
    @POST("echo")
    Call<Person> model(@Body Person body);

    @POST("echo")
    Call<List<Person>> list(@Body List<Person> body);

    @POST("echo")
    Call<Page<Person>> page(@Body Page<Person> body);

    @POST("echo")
    Call<Document<Article>> document(@Body Document<Article> body);

    @POST("echo")
    Call<Document<List<Article>>> documents(@Body Document<List<Article>> body);
  }

  private RetrofitApp() {}

  /** Takes the names of the methods to call. */
  public static void main(String[] args) throws IOException {
    PrecastConverterFactory factory =
        PrecastConverterFactory.builder()
            .add(Person.class, PersonJson.CODEC)
            .addGeneric(BodyType.of(Page.class, Person.class), PageJson.codec(PersonJson.CODEC))
            .addJsonApi(Document.class, Article.class, ArticleJson.ONE, ArticleJson.MANY)
            .build();
    Api api =
        new Retrofit.Builder()
            .baseUrl("http://localhost/")
            .client(new OkHttpClient.Builder().addInterceptor(RetrofitApp::echo).build())
            .addConverterFactory(factory)
            .build()
            .create(Api.class);

    Person person = PersonJson.builder().name("Ada").build();
    Article article = ArticleJson.builder().id("1").title("Notes").build();
    for (String method : args) {
      switch (method) {
        case "model" -> send(api::model, person);
        case "list" -> send(api::list, List.of(person));
        case "page" -> send(api::page, PageJson.<Person>builder().items(List.of(person)).build());
        case "document" -> send(api::document, Document.of(article));
        case "documents" -> send(api::documents, Document.of(List.of(article)));
        default -> throw new IllegalArgumentException(method);
      }
    }
  }

  private static <T> void send(Function<T, Call<T>> method, T body) throws IOException {
    System.out.println("equal: " + body.equals(method.apply(body).execute().body()));
  }

  /** Answers with the request's own body, so no connection is opened. */
  private static Response echo(Interceptor.Chain chain) throws IOException {
    RequestBody sent = chain.request().body();
    Buffer bytes = new Buffer();
    sent.writeTo(bytes);
    String json = bytes.readUtf8();
    System.out.println(sent.contentType() + " " + json);
    return new Response.Builder()
        .request(chain.request())
        .protocol(Protocol.HTTP_1_1)
        .code(200)
        .message("OK")
        .body(ResponseBody.create(json, sent.contentType()))
        .build();
  }
}
