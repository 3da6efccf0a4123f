package dev.precast.impl;

import dev.precast.JsonException;
import dev.precast.JsonPointer;
import java.util.ArrayList;
import java.util.List;

/** The names of a document's members whose values no error may show. */
public final class Redaction {
  /** Each model's own constant, so that a model which was met before is known at a glance. */
  private final List<String[]> lists = new ArrayList<>();

  Redaction() {}

  void add(String[] names) {
    if (!lists.contains(names)) {
      lists.add(names);
    }
  }

  /**
   * Returns an error as it may be shown. If it is about a secret, its pointer stops at that member
   * and it loses its cause and all that it quotes.
   *
   * @param isOurs whether the reason has Precast's own wording, of which the start is safe
   */
  JsonException hideIn(JsonException error, boolean isOurs) {
    String pointer = error.pointer() + '/';
    int end = pointer.length();
    for (String[] names : lists) {
      for (String name : names) {
        String step = JsonPointer.append("", name);
        int start = pointer.indexOf(step + '/');
        end = start < 0 ? end : Math.min(end, start + step.length());
      }
    }
    if (end == pointer.length()) {
      return error;
    }
    String reason = isOurs ? error.reason() : "";
    if (!reason.matches("[\\w' ]+; raise JsonOptions\\.\\w+")) {
      int found = reason.startsWith("Expected ") ? reason.indexOf(" but found ") : -1;
      reason =
          (found < 0 ? "The value is not valid" : reason.substring(0, found))
              + "; what was found is @Redacted";
    }
    return new JsonException(reason, pointer.substring(0, end), error.line(), error.column(), null);
  }
}
