package dev.precast.retrofit;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.Operation;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.ToOne;
import dev.precast.jsonapi.UntypedResource;
import java.io.IOException;
import java.util.List;
import okhttp3.MediaType;
import okhttp3.mockwebserver.RecordedRequest;
import org.junit.jupiter.api.Test;
import retrofit2.Call;
import retrofit2.Response;
import retrofit2.http.Body;
import retrofit2.http.GET;
import retrofit2.http.Headers;
import retrofit2.http.PATCH;
import retrofit2.http.POST;

class JsonApiTest extends ServerTest {
  @JsonApiResource("articles")
  interface Article extends Resource {
    String title();

    ToOne<Author> author();
  }

  @JsonApiResource("people")
  interface Author extends Resource {
    String name();
  }

  interface Blog {
    @GET("articles")
    Call<Document<List<Article>>> articles();

    @POST("articles")
    Call<Document<Article>> create(@Body Document<Article> article);

    @GET("people/9")
    Call<Document<Author>> author();

    @PATCH("articles/1/relationships/author")
    Call<Void> setAuthor(@Body Document<ResourceIdentifier> author);

    @Headers("Content-Type: " + JsonApi.ATOMIC_MEDIA_TYPE)
    @POST("operations")
    Call<Void> operations(@Body Document<List<UntypedResource>> operations);
  }

  private final Article draft = JsonApiTest_ArticleJson.builder().title("Notes").build();

  private Blog blog() {
    BodyType untyped = BodyType.of(Document.class, BodyType.of(List.class, UntypedResource.class));
    return service(
        Blog.class,
        PrecastConverterFactory.builder()
            .addJsonApi(
                Document.class,
                Article.class,
                JsonApiTest_ArticleJson.ONE,
                JsonApiTest_ArticleJson.MANY)
            .addJsonApi(Document.class, ResourceIdentifier.class, JsonApi.TO_ONE, JsonApi.TO_MANY)
            .addGeneric(untyped, JsonApi.UNTYPED, MediaType.get(JsonApi.MEDIA_TYPE))
            .build());
  }

  @Test
  void readsACompoundDocument() throws IOException {
    answer(
        200,
        """
        {"data": [{"type": "articles", "id": "1", "attributes": {"title": "Notes"},
                   "relationships": {"author": {"data": {"type": "people", "id": "9"}}}}],
         "included": [{"type": "people", "id": "9", "attributes": {"name": "Ada"}}]}
        """);
    Article article = blog().articles().execute().body().data().get(0);
    assertThat(article.author().get().name()).isEqualTo("Ada");
  }

  @Test
  void sendsTheMediaTypeWithoutACharset() throws Exception {
    answer(
        201,
        "{\"data\": {\"type\": \"articles\", \"id\": \"1\", \"attributes\": {\"title\": \"Notes\"}}}");
    assertThat(blog().create(Document.create(draft)).execute().body().data().id()).isEqualTo("1");
    RecordedRequest request = request();
    assertThat(request.getHeader("Content-Type")).isEqualTo(JsonApi.MEDIA_TYPE);
    assertSameJson(
        "{\"data\": {\"type\": \"articles\", \"attributes\": {\"title\": \"Notes\"}}}",
        request.getBody().readUtf8());
  }

  @Test
  void clearsARelationship() throws Exception {
    answer(204, "");
    blog().setAuthor(Document.relationship(ToOne.empty())).execute();
    assertThat(request().getBody().readUtf8()).isEqualTo("{\"data\":null}");
  }

  @Test
  void sendsAtomicOperationsWithTheirExtension() throws Exception {
    answer(204, "");
    blog().operations(Document.ofOperations(List.of(Operation.add(draft)))).execute();
    RecordedRequest request = request();
    assertThat(request.getHeader("Content-Type")).isEqualTo(JsonApi.ATOMIC_MEDIA_TYPE);
    assertThat(request.getBody().readUtf8()).startsWith("{\"atomic:operations\":[{\"op\":\"add\"");
  }

  @Test
  void readsTheErrorsOfARefusal() throws IOException {
    answer(422, "{\"errors\": [{\"status\": \"422\", \"detail\": \"The title is taken\"}]}");
    Response<Document<Article>> response = blog().create(Document.create(draft)).execute();
    assertThat(PrecastConverterFactory.errorBody(response, JsonApi.UNTYPED).errors())
        .extracting(ApiError::detail)
        .containsExactly("The title is taken");
  }

  @Test
  void theDocumentThatLacksACodecIsNamed() {
    assertThatThrownBy(blog()::author)
        .cause()
        .hasMessageContainingAll("Document<" + Author.class.getName() + ">", "addJsonApi");
  }
}
