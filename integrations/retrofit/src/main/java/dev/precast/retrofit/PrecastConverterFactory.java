package dev.precast.retrofit;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonValue;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;
import retrofit2.Converter;
import retrofit2.Response;
import retrofit2.Retrofit;

/**
 * Converts Retrofit's bodies with the codecs that it was handed. It finds none by itself.
 *
 * <pre>{@code
 * new Retrofit.Builder()
 *     .baseUrl(url)
 *     .addConverterFactory(PrecastConverterFactory.builder().add(Person.class, PersonJson.CODEC).build())
 *     .build();
 * }</pre>
 *
 * <p>A type's codec also serves lists of that type, and {@link JsonValue} needs none. Other types
 * are left to the factories that follow this one.
 */
public final class PrecastConverterFactory extends Converter.Factory {
  private static final MediaType JSON = MediaType.get("application/json; charset=UTF-8");
  // JSON:API has servers refuse a charset parameter.
  private static final MediaType JSON_API = MediaType.get("application/vnd.api+json");

  private final Map<BodyType, Binding<?>> bindings = new HashMap<>();

  private PrecastConverterFactory(Map<BodyType, Binding<?>> added) {
    bindings.put(BodyType.of(JsonValue.class), new Binding<>(JsonValue.CODEC, JSON));
    bindings.putAll(added);
  }

  /** Returns a builder with no codecs. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads the body of a failed response. It stays there, to be read again.
   *
   * @param response a call's result, or {@code HttpException.response()}
   * @return null if there is no response, it was successful, or its body is empty
   * @throws JsonException if the body is something else, such as a proxy's HTML page
   */
  public static <T> @Nullable T errorBody(@Nullable Response<?> response, JsonCodec<T> codec)
      throws IOException {
    ResponseBody body = response == null ? null : response.errorBody();
    if (body == null) {
      return null;
    }
    BufferedSource copy = body.source().peek();
    return copy.exhausted() ? null : codec.read(copy.inputStream());
  }

  @Override
  public Converter<ResponseBody, ?> responseBodyConverter(
      Type type, Annotation[] annotations, Retrofit retrofit) {
    Binding<?> binding = find(BodyType.from(type));
    if (binding != null) {
      return binding::read;
    }
    try {
      return retrofit.nextResponseBodyConverter(this, type, annotations);
    } catch (IllegalArgumentException e) {
      throw noCodec(BodyType.from(type), e);
    }
  }

  @Override
  public Converter<?, RequestBody> requestBodyConverter(
      Type type,
      Annotation[] parameterAnnotations,
      Annotation[] methodAnnotations,
      Retrofit retrofit) {
    Binding<?> binding = find(BodyType.from(type));
    if (binding != null) {
      return writer(binding);
    }
    try {
      return retrofit.nextRequestBodyConverter(this, type, parameterAnnotations, methodAnnotations);
    } catch (IllegalArgumentException e) {
      throw noCodec(BodyType.from(type), e);
    }
  }

  private static <T> Converter<T, RequestBody> writer(Binding<T> binding) {
    return binding::write;
  }

  private @Nullable Binding<?> find(BodyType type) {
    Binding<?> binding = bindings.get(type);
    BodyType element = type.element();
    if (binding != null || element == null) {
      return binding;
    }
    Binding<?> ofElement = find(element);
    return ofElement == null ? null : ofElement.list();
  }

  private IllegalArgumentException noCodec(BodyType type, Throwable cause) {
    BodyType element = type.element();
    if (element != null) {
      return noCodec(element, cause);
    }
    for (BodyType known : bindings.keySet()) {
      if (type.isErasureOf(known)) {
        return new IllegalArgumentException(
            "No codec for "
                + type
                + " without its type arguments. If the method declares them, R8 has removed them;"
                + " give the class the rule -keep,allowobfuscation,allowshrinking.",
            cause);
      }
    }
    String method = type.isGeneric() ? "addGeneric or addJsonApi" : "add";
    return new IllegalArgumentException(
        "No codec for " + type + ". Hand one to PrecastConverterFactory.Builder." + method + ".",
        cause);
  }

  /** Collects the types and their codecs. Adding a type twice is an error. */
  public static final class Builder {
    private final Map<BodyType, Binding<?>> bindings = new HashMap<>();

    private Builder() {}

    /** Adds a type whose requests are sent as {@code application/json}. */
    public <T> Builder add(Class<T> type, JsonCodec<T> codec) {
      return add(type, codec, JSON);
    }

    /** Adds a type whose requests are sent as the given media type. */
    public <T> Builder add(Class<T> type, JsonCodec<T> codec, MediaType mediaType) {
      return addGeneric(BodyType.of(type), codec, mediaType);
    }

    /**
     * Adds a type such as {@code Page<Person>}, sent as {@code application/json}. The compiler
     * cannot check that the codec is that type's.
     */
    public Builder addGeneric(BodyType type, JsonCodec<?> codec) {
      return addGeneric(type, codec, JSON);
    }

    /** Adds a type such as {@code Page<Person>}, sent as the given media type. */
    public Builder addGeneric(BodyType type, JsonCodec<?> codec, MediaType mediaType) {
      if (bindings.containsKey(Objects.requireNonNull(type, "type"))) {
        throw new IllegalArgumentException(type + " already has a codec");
      }
      bindings.put(type, new Binding<>(codec, mediaType));
      return this;
    }

    /**
     * Adds {@code Document<Article>} and {@code Document<List<Article>>}, sent as {@code
     * application/vnd.api+json}.
     *
     * <pre>{@code
     * builder.addJsonApi(Document.class, Article.class, ArticleJson.ONE, ArticleJson.MANY)
     * }</pre>
     *
     * @param document {@code Document.class}, which this library does not depend on
     */
    public <D> Builder addJsonApi(
        Class<D> document,
        Class<?> resource,
        JsonCodec<? extends D> one,
        JsonCodec<? extends D> many) {
      return addGeneric(BodyType.of(document, resource), one, JSON_API)
          .addGeneric(BodyType.of(document, BodyType.of(List.class, resource)), many, JSON_API);
    }

    /** Returns a factory, which is immutable and thread-safe. */
    public PrecastConverterFactory build() {
      return new PrecastConverterFactory(bindings);
    }
  }
}
