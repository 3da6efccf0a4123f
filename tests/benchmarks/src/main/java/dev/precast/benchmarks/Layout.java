package dev.precast.benchmarks;

/** Which of a document's members a model declares, and in what order. */
public enum Layout {
  /** All the members, in the document's order. */
  SAME(""),
  /** About half of them, in the document's order. */
  HALF("half"),
  /** All of them, in an order of the model's own. */
  REORDERED("reordered"),
  /** About a third of them, in an order of the model's own. */
  THIRD("third");

  private final String suffix;

  Layout(String suffix) {
    this.suffix = suffix;
  }

  /** Returns what the names of this layout's generated packages end with. */
  String suffix() {
    return suffix;
  }

  boolean isPartial() {
    return this == HALF || this == THIRD;
  }
}
