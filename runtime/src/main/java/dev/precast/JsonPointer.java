package dev.precast;

/** Builds RFC 6901 pointers, as for a {@link Violation}. The whole document's pointer is empty. */
public final class JsonPointer {
  private JsonPointer() {}

  /** Returns the pointer to a member of the object that {@code pointer} names. */
  public static String append(String pointer, String name) {
    return pointer + '/' + name.replace("~", "~0").replace("/", "~1");
  }

  /** Returns the index in an array that a step names, or -1. */
  static int index(String step) {
    return step.matches("0|[1-9][0-9]{0,8}") ? Integer.parseInt(step) : -1;
  }

  /** Returns the steps of a pointer, unescaped. */
  static String[] parse(String pointer) {
    if (pointer.isEmpty()) {
      return new String[0];
    }
    if (pointer.charAt(0) != '/' || pointer.replace("~0", "_").replace("~1", "_").contains("~")) {
      throw new IllegalArgumentException("Expected a pointer such as /persons/0: " + pointer);
    }
    String[] steps = pointer.substring(1).split("/", -1);
    for (int i = 0; i < steps.length; i++) {
      steps[i] = steps[i].replace("~1", "/").replace("~0", "~");
    }
    return steps;
  }
}
