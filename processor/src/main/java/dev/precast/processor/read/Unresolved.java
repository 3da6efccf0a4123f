package dev.precast.processor.read;

/** A type is not known yet. Another processor may generate it, so its user waits a round. */
public final class Unresolved extends RuntimeException {
  private static final String GENERIC = "a generic type";
  private static final long serialVersionUID = 1L;

  /** The message names the type. Javac has no name for one that has type arguments. */
  Unresolved(Object type) {
    super(type.toString().startsWith("<") ? GENERIC : type.toString(), null, false, false);
  }

  /**
   * Returns whether what an accessor lacks is a generated builder. If the compiler gives too little
   * of the type's name to tell, the accessor's name decides.
   */
  boolean isBuilderOf(String accessor) {
    String name = missing().replaceFirst("<.*", "");
    return name.endsWith("Json.Builder")
        || ((name.equals("Builder") || name.equals(GENERIC)) && accessor.matches(".*[bB]uilder"));
  }

  /** Returns how messages refer to what is missing. */
  public String missing() {
    return String.valueOf(getMessage());
  }
}
