package dev.precast.orcid;

import dev.precast.JsonValue;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a model holds only as a {@link JsonValue}, by following all its accessors. */
final class Untyped {
  private final Map<String, Integer> counts = new TreeMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Untyped() {}

  /** Returns the number of values under each untyped member, by the member's name. */
  static Map<String, Integer> in(Extensible model) {
    Untyped untyped = new Untyped();
    untyped.visit("", model);
    return untyped.counts;
  }

  /** Counts strings, numbers, booleans, nulls, and empty arrays and objects. */
  static int values(JsonValue json) {
    Stream<JsonValue> parts =
        switch (json.kind()) {
          case OBJECT -> json.asObject().values().stream();
          case ARRAY -> json.asArray().stream();
          default -> Stream.empty();
        };
    return Math.max(1, parts.mapToInt(Untyped::values).sum());
  }

  private void visit(String name, @Nullable Object value) {
    if (value instanceof JsonValue json) {
      counts.merge(name, values(json), Integer::sum);
    } else if (value instanceof List<?> list) {
      list.forEach(element -> visit(name, element));
    } else if (value instanceof Extensible model && seen.add(model)) {
      model.extras().forEach(this::visit);
      for (Method accessor : model.getClass().getInterfaces()[0].getMethods()) {
        Class<?> type = accessor.getReturnType();
        if (accessor.getParameterCount() == 0
            && (type == List.class
                || type == JsonValue.class
                || Extensible.class.isAssignableFrom(type))) {
          visit(accessor.getName(), call(accessor, model));
        }
      }
    }
  }

  private static @Nullable Object call(Method accessor, Object model) {
    try {
      return accessor.invoke(model);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor.toString(), e);
    }
  }
}
