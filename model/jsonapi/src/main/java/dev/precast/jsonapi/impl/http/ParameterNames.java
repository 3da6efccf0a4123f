package dev.precast.jsonapi.impl.http;

import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.model.PathPosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of query parameters: a base name, and then any number of keys in square brackets. */
public final class ParameterNames {
  private ParameterNames() {}

  public static String base(String name) {
    int bracket = name.indexOf('[');
    return bracket < 0 ? name : name.substring(0, bracket);
  }

  /** Returns the type in {@code fields[type]}, or null for any other name. */
  public static @Nullable String fieldsetType(String name) {
    List<String> keys = base(name).equals("fields") ? keys(name) : null;
    return keys != null && keys.size() == 1 ? keys.get(0) : null;
  }

  /** Returns whether each key is empty, or is legal member names with dots between them. */
  public static boolean hasLegalKeys(String name) {
    List<String> keys = keys(name);
    if (keys == null) {
      return false;
    }
    for (String key : keys) {
      if (!key.isEmpty() && !isLegalPath(key)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLegalPath(String path) {
    for (String step : PathPosition.steps(path)) {
      if (!Syntax.isMemberName(step, true)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the specification leaves a base name to servers or to extensions. */
  public static boolean isCustom(String base) {
    int colon = base.indexOf(':');
    return colon < 0
        ? Syntax.isMemberName(base, true) && !isLowerCase(base)
        : Syntax.isExtensionMember(base) && isLowerCase(base.substring(colon + 1));
  }

  private static boolean isLowerCase(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < 'a' || text.charAt(i) > 'z') {
        return false;
      }
    }
    return true;
  }

  /** Returns null if the brackets are not in pairs, one after the other. */
  private static @Nullable List<String> keys(String name) {
    List<String> keys = new ArrayList<>();
    for (int at = base(name).length(); at < name.length(); ) {
      int close = name.indexOf(']', at);
      if (name.charAt(at) != '[' || close < 0) {
        return null;
      }
      keys.add(name.substring(at + 1, close));
      at = close + 1;
    }
    return keys;
  }
}
