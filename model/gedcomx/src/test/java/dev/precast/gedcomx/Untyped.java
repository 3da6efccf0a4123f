package dev.precast.gedcomx;

import dev.precast.JsonValue;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the values that a program can reach only as a {@link JsonValue}: those in an extension
 * member for which its owner has no accessor. A value is a string, a number, a boolean or a null.
 */
final class Untyped {
  /** The number of values in each such member, by its owner's type and its name. */
  final Map<String, Integer> byName = new TreeMap<>();

  /** Each member that an accessor gave, by the same key, with its JSON and the typed value. */
  final List<Typed> typed = new ArrayList<>();

  record Typed(String name, JsonValue json, Object value) {}

  static int values(JsonValue json) {
    return switch (json.kind()) {
      case OBJECT -> json.asObject().values().stream().mapToInt(Untyped::values).sum();
      case ARRAY -> json.asArray().stream().mapToInt(Untyped::values).sum();
      default -> 1;
    };
  }

  int count() {
    return byName.values().stream().mapToInt(Integer::intValue).sum();
  }

  void walk(Object value) {
    if (value instanceof List<?> list) {
      list.forEach(this::walk);
    } else if (value instanceof Node node) {
      Class<?> type = node.getClass().getInterfaces()[0];
      Map<String, Method> accessors = new TreeMap<>();
      for (Method method : type.getMethods()) {
        if (method.getParameterCount() == 0) {
          accessors.put(method.getName(), method);
        }
      }
      accessors.values().stream().filter(m -> !m.isDefault()).forEach(m -> walk(call(m, node)));
      node.extras()
          .forEach(
              (name, json) ->
                  extension(
                      node,
                      type.getSimpleName() + "." + name,
                      accessors.get(camelCase(name)),
                      json));
    }
  }

  private void extension(Node owner, String name, Method accessor, JsonValue json) {
    Object value = accessor == null ? null : call(accessor, owner);
    if (value != null && !value.equals(List.of())) {
      typed.add(new Typed(name, json, value));
      walk(value);
    } else if (values(json) > 0) {
      byName.merge(name, values(json), Integer::sum);
    }
  }

  private static String camelCase(String name) {
    return Pattern.compile("-(.)")
        .matcher(name)
        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
  }

  private static Object call(Method method, Node node) {
    try {
      return method.invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
