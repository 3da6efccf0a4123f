package dev.precast.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonValue;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import okhttp3.ResponseBody;
import org.junit.jupiter.api.Test;
import retrofit2.Call;
import retrofit2.Converter;
import retrofit2.Retrofit;
import retrofit2.http.Body;
import retrofit2.http.GET;
import retrofit2.http.POST;

class TypeLookupTest extends ServerTest {
  private static final String PET = "{\"name\":\"a\"}";

  interface Api {
    @GET("x")
    Call<List<List<Pet>>> nested();

    @GET("x")
    Call<Page<Pet>> page();

    @GET("x")
    Call<Map<String, List<Pet>>> byOwner();

    @GET("x")
    Call<Optional<Pet>> optional();

    @POST("x")
    Call<JsonValue> tree(@Body JsonValue value);

    @POST("x")
    Call<Void> send(@Body List<Pet> pets);

    /** What Kotlin makes of {@code suspend fun suspending(): List<Pet>}. */
    @GET("x")
    Object suspending(Continuation<? super List<? extends Pet>> continuation);

    @GET("x")
    Call<String> text();
  }

  private final PrecastConverterFactory.Builder builder = PrecastConverterFactory.builder();

  private Api withPets() {
    return service(Api.class, builder.add(Pet.class, PetJson.CODEC).build());
  }

  @Test
  void listsNest() throws IOException {
    answer(200, "[[" + PET + "],[]]");
    assertThat(withPets().nested().execute().body())
        .isEqualTo(List.of(List.of(Pet.named("a")), List.of()));
  }

  @Test
  void theWildcardInAKotlinSuspendFunctionIsIgnored() throws InterruptedException {
    answer(200, "[" + PET + "]");
    Api api = withPets();
    List<? extends Pet> pets =
        BuildersKt.runBlocking(
            EmptyCoroutineContext.INSTANCE, (scope, next) -> api.suspending(next));
    assertThat(pets).isEqualTo(List.of(Pet.named("a")));
  }

  @Test
  void aGenericTypeIsFoundByItsArguments() throws IOException {
    builder.addGeneric(BodyType.of(Page.class, JsonValue.class), PageJson.codec(JsonValue.CODEC));
    builder.addGeneric(BodyType.of(Page.class, Pet.class), PageJson.codec(PetJson.CODEC));
    answer(200, "{\"items\": [" + PET + "]}");
    assertThat(withPets().page().execute().body().items()).containsExactly(Pet.named("a"));
  }

  @Test
  void aTreeNeedsNoCodec() throws Exception {
    answer(200, "[1]");
    assertThat(service(Api.class, builder.build()).tree(JsonValue.TRUE).execute().body())
        .hasToString("[1]");
    assertThat(request().getBody().readUtf8()).isEqualTo("true");
  }

  @Test
  void retrofitsOwnOptionalStillWorks() throws IOException {
    answer(200, PET);
    assertThat(withPets().optional().execute().body()).contains(Pet.named("a"));
  }

  @Test
  void otherTypesGoToTheNextFactory() throws IOException {
    Converter.Factory strings =
        new Converter.Factory() {
          @Override
          public Converter<ResponseBody, String> responseBodyConverter(
              Type type, Annotation[] annotations, Retrofit retrofit) {
            return ResponseBody::string;
          }
        };
    answer(200, "plain");
    assertThat(service(Api.class, builder.build(), strings).text().execute().body())
        .isEqualTo("plain");
  }

  @Test
  void theTypeThatLacksACodecIsNamed() {
    Api api = service(Api.class, builder.build());
    String noPet =
        "No codec for dev.precast.retrofit.Pet. Hand one to PrecastConverterFactory.Builder.add.";
    assertThatThrownBy(api::nested).hasMessageContaining("Api.nested").cause().hasMessage(noPet);
    assertThatThrownBy(() -> api.send(List.of())).cause().hasMessage(noPet);
    assertThatThrownBy(api::byOwner)
        .cause()
        .hasMessageContainingAll(
            "java.util.Map<java.lang.String, java.util.List<dev.precast.retrofit.Pet>>",
            "addGeneric");
  }

  @Test
  void typeArgumentsThatAShrinkerRemovedAreExplained() {
    builder.addGeneric(BodyType.of(Page.class, Pet.class), PageJson.codec(PetJson.CODEC));
    Retrofit retrofit =
        new Retrofit.Builder()
            .baseUrl(server.url("/"))
            .addConverterFactory(builder.build())
            .build();
    assertThatThrownBy(() -> retrofit.responseBodyConverter(Page.class, new Annotation[0]))
        .hasMessageContainingAll("Page without its type arguments", "R8", "-keep");
  }

  @Test
  void aTypeCannotBeAddedTwice() {
    builder.add(Pet.class, PetJson.CODEC);
    assertThatThrownBy(() -> builder.add(Pet.class, PetJson.CODEC))
        .hasMessage("dev.precast.retrofit.Pet already has a codec");
  }

  @Test
  void aFactoryDoesNotChangeWithItsBuilder() {
    Api api = service(Api.class, builder.build());
    builder.add(Pet.class, PetJson.CODEC);
    assertThatThrownBy(api::nested).cause().hasMessageStartingWith("No codec");
  }
}
