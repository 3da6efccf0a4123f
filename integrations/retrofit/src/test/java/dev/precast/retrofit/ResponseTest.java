package dev.precast.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.SocketPolicy;
import okio.Buffer;
import org.junit.jupiter.api.Test;
import retrofit2.Call;
import retrofit2.HttpException;
import retrofit2.Response;
import retrofit2.http.GET;

class ResponseTest extends ServerTest {
  interface Pets {
    @GET("pet")
    Call<Pet> one();

    @GET("pets")
    Call<List<Pet>> all();

    @GET("pet")
    CompletableFuture<Pet> later();
  }

  private Pets pets() {
    return service(
        Pets.class, PrecastConverterFactory.builder().add(Pet.class, PetJson.CODEC).build());
  }

  @Test
  void readsAModelAndAListOfIt() throws IOException {
    answer(200, "{\"name\": \"Möwe\"}");
    answer(200, "[{\"name\": \"a\"}, {\"name\": \"b\"}]");
    assertThat(pets().one().execute().body()).isEqualTo(Pet.named("Möwe"));
    assertThat(pets().all().execute().body()).containsExactly(Pet.named("a"), Pet.named("b"));
  }

  @Test
  void aWrongCharsetInTheHeaderDoesNotGarbleTheText() throws IOException {
    server.enqueue(
        new MockResponse()
            .setHeader("Content-Type", "application/json; charset=ISO-8859-1")
            .setBody("{\"name\": \"Möwe\"}"));
    assertThat(pets().one().execute().body().name()).isEqualTo("Möwe");
  }

  @Test
  void readsUtf16() throws IOException {
    server.enqueue(
        new MockResponse()
            .setBody(new Buffer().writeString("{\"name\": \"Möwe\"}", StandardCharsets.UTF_16)));
    assertThat(pets().one().execute().body().name()).isEqualTo("Möwe");
  }

  @Test
  void noContentIsNullButAnEmptySuccessIsAnError() throws IOException {
    answer(204, "");
    answer(200, "");
    assertThat(pets().one().execute().body()).isNull();
    assertThatThrownBy(pets().one()::execute)
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("empty");
  }

  @Test
  void aBodyIsReadAsItArrives() {
    // Half of this body never comes, so a reader that waited for all of it would see no JSON error.
    String body = "[{\"name\": 1}" + " ".repeat(1_000_000) + "]";
    server.enqueue(
        new MockResponse()
            .setBody(body)
            .setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY));
    JsonException e = catchThrowableOfType(JsonException.class, pets().all()::execute);
    assertThat(e.pointer()).isEqualTo("/0/name");
  }

  @Test
  void aBadBodyReleasesItsConnection() {
    answer(200, "[{\"name\": 1}" + " ".repeat(100_000) + "]");
    assertThatThrownBy(pets().all()::execute).isInstanceOf(JsonException.class);
    assertThat(client.connectionPool().idleConnectionCount())
        .isEqualTo(client.connectionPool().connectionCount());
  }

  @Test
  void aBrokenConnectionIsAnIoException() {
    server.enqueue(
        new MockResponse()
            .setBody("{\"name\": \"" + "a".repeat(1000) + "\"}")
            .setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY));
    assertThatThrownBy(pets().one()::execute).isInstanceOf(IOException.class);
  }

  @Test
  void anErrorBodyCanBeReadMoreThanOnce() throws IOException {
    answer(422, "{\"name\": \"taken\"}");
    Response<Pet> response = pets().one().execute();
    assertThat(PrecastConverterFactory.errorBody(response, PetJson.CODEC))
        .isEqualTo(Pet.named("taken"));
    assertThat(PrecastConverterFactory.errorBody(response, JsonValue.CODEC))
        .hasToString("{\"name\":\"taken\"}");
  }

  @Test
  void theErrorBodyOfAnHttpExceptionCanBeRead() throws IOException {
    answer(404, "{\"name\": \"gone\"}");
    HttpException e = (HttpException) pets().later().handle((pet, failure) -> failure).join();
    assertThat(PrecastConverterFactory.errorBody(e.response(), PetJson.CODEC))
        .isEqualTo(Pet.named("gone"));
  }

  @Test
  void thereIsNoErrorBodyInASuccessOrAnEmptyFailure() throws IOException {
    answer(200, "{\"name\": \"a\"}");
    answer(404, "");
    assertThat(PrecastConverterFactory.errorBody(pets().one().execute(), PetJson.CODEC)).isNull();
    assertThat(PrecastConverterFactory.errorBody(pets().one().execute(), PetJson.CODEC)).isNull();
  }

  @Test
  void anHtmlErrorPageIsNamedAndLeftToBeRead() throws IOException {
    answer(502, "<html>Bad gateway</html>");
    Response<Pet> response = pets().one().execute();
    assertThatThrownBy(() -> PrecastConverterFactory.errorBody(response, PetJson.CODEC))
        .isInstanceOf(JsonException.class)
        .hasMessageContaining("HTML");
    assertThat(response.errorBody().string()).isEqualTo("<html>Bad gateway</html>");
  }
}
