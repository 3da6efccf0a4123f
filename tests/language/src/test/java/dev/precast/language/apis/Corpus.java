package dev.precast.language.apis;

import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.testing.JsonAssert;
import dev.precast.testing.Shared;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the documents of real APIs, and checks that their models keep all of them. */
public final class Corpus {
  private Corpus() {}

  /** Returns a file, given as in {@code "stripe/fixtures3.json"}. */
  public static byte[] bytes(String file) {
    return Shared.bytes(Shared.path("corpus/apis/" + file));
  }

  /** Does {@link #roundTrip(JsonCodec, byte[], int)} with a file. */
  public static <T> T roundTrip(JsonCodec<T> codec, String file, int untyped) {
    return roundTrip(codec, bytes(file), untyped);
  }

  /**
   * Returns a document's model, which must write the same JSON.
   *
   * @param untyped how many of the document's values are in a {@link JsonValue}. A value is a
   *     string, a number, a boolean, null, or an empty array or object.
   */
  public static <T> T roundTrip(JsonCodec<T> codec, byte[] json, int untyped) {
    T model = codec.read(json);
    byte[] written = codec.toBytes(model);
    assertSameJson(json, written);
    assertThat(codec.read(written)).isEqualTo(model);
    assertThat(untyped(model))
        .as("the untyped values among %d", values(JsonAssert.tree(json)))
        .isEqualTo(untyped);
    return model;
  }

  private static int values(JsonNode node) {
    int count = 0;
    for (JsonNode child : node) {
      count += values(child);
    }
    return Math.max(count, 1);
  }

  private static int untyped(Object value) {
    if (value instanceof JsonValue tree) {
      return values(JsonAssert.tree(JsonValue.CODEC.toBytes(tree)));
    } else if (value instanceof Map<?, ?> map) {
      return untyped(map.values());
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().mapToInt(Corpus::untyped).sum();
    }
    return value == null
        ? 0
        : accessors(value.getClass()).mapToInt(accessor -> untyped(call(accessor, value))).sum();
  }

  /**
   * Returns the accessors of a record or of a model's implementation, and none of other classes.
   */
  private static Stream<Method> accessors(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor);
    }
    return Stream.of(type.getInterfaces())
        .filter(model -> model.getName().startsWith(Corpus.class.getPackageName()))
        .flatMap(model -> Stream.of(model.getMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()));
  }

  private static Object call(Method accessor, Object model) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(model);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor.toString(), e);
    }
  }
}
