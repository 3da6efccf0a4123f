package dev.precast.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.MediaType;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import org.junit.jupiter.api.Test;
import retrofit2.Call;
import retrofit2.http.Body;
import retrofit2.http.Headers;
import retrofit2.http.Multipart;
import retrofit2.http.POST;
import retrofit2.http.Part;

class RequestTest extends ServerTest {
  private static final List<Pet> MANY =
      Collections.nCopies(JsonRequestBody.MOST_BUFFERED_BYTES / 10, Pet.named("Möwe"));
  private static final Pet UNWRITABLE = PetJson.builder().name("a").weight(Double.NaN).build();

  interface Pets {
    @POST("pet")
    Call<Void> one(@Body Pet pet);

    @POST("pets")
    Call<Void> all(@Body List<Pet> pets);

    @POST("pets")
    CompletableFuture<Void> later(@Body List<Pet> pets);

    @Headers("Content-Type: application/merge-patch+json")
    @POST("pet")
    Call<Void> patch(@Body Pet pet);

    @Multipart
    @POST("form")
    Call<Void> form(@Part("pet") Pet pet);
  }

  private Pets pets() {
    return service(
        Pets.class, PrecastConverterFactory.builder().add(Pet.class, PetJson.CODEC).build());
  }

  private RecordedRequest sent(Call<Void> call) throws Exception {
    answer(204, "");
    call.execute();
    return request();
  }

  @Test
  void aSmallBodyIsSentAsJsonWithItsLength() throws Exception {
    RecordedRequest request = sent(pets().one(Pet.named("Möwe")));
    assertThat(request.getHeader("Content-Type")).isEqualTo("application/json; charset=UTF-8");
    assertThat(request.getHeader("Content-Length")).isEqualTo("16");
    assertThat(request.getBody().readUtf8()).isEqualTo("{\"name\":\"Möwe\"}");
  }

  @Test
  void aLargeBodyIsStreamedAndSentWholeAgainOnARetry() throws Exception {
    server.enqueue(new MockResponse().setResponseCode(408));
    for (RecordedRequest request : List.of(sent(pets().all(MANY)), request())) {
      assertThat(request.getHeader("Transfer-Encoding")).isEqualTo("chunked");
      assertThat(request.getBody().readUtf8()).isEqualTo(PetJson.CODEC.list().toJson(MANY));
    }
  }

  @Test
  void aTypeMayHaveItsOwnMediaTypeAndOptionsWhichItsListsShare() throws Exception {
    JsonCodec<Pet> indented = PetJson.CODEC.with(JsonOptions.DEFAULT.withIndent(" "));
    Pets pets =
        service(
            Pets.class,
            PrecastConverterFactory.builder()
                .add(Pet.class, indented, MediaType.get("application/vnd.pet+json"))
                .build());
    RecordedRequest request = sent(pets.all(List.of(Pet.named("a"))));
    assertThat(request.getHeader("Content-Type")).isEqualTo("application/vnd.pet+json");
    assertThat(request.getBody().readUtf8()).isEqualTo("[\n {\n  \"name\": \"a\"\n }\n]");
  }

  @Test
  void aMethodsOwnContentTypeWins() throws Exception {
    assertThat(sent(pets().patch(Pet.named("a"))).getHeader("Content-Type"))
        .isEqualTo("application/merge-patch+json");
  }

  @Test
  void aModelMayBeAPartOfAForm() throws Exception {
    assertThat(sent(pets().form(Pet.named("a"))).getBody().readUtf8())
        .contains("Content-Type: application/json", "{\"name\":\"a\"}");
  }

  @Test
  void aSmallBodyThatCannotBeWrittenFailsBeforeAnythingIsSent() {
    assertThatThrownBy(pets().one(UNWRITABLE)::execute)
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("/weight");
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void aStreamedBodyThatCannotBeWrittenFailsTheCallAndNotOkHttpsThread() {
    List<Pet> pets = new ArrayList<>(MANY);
    pets.add(UNWRITABLE);
    assertThat(pets().later(pets).handle((nothing, failure) -> failure).join())
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Cannot write the request body")
        .hasMessageContaining("/weight")
        .hasCauseInstanceOf(JsonException.class);
  }
}
