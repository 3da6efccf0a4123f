package dev.precast.gedcomx;

import dev.precast.gedcomx.vocabulary.FactType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subject that has facts: a person or a relationship. */
public interface FactHolder extends Subject {
  /** Returns the facts. */
  List<Fact> facts();

  /** Returns the first fact of a type, or null. */
  default @Nullable Fact fact(FactType type) {
    for (Fact fact : facts()) {
      if (type.equals(fact.type())) {
        return fact;
      }
    }
    return null;
  }
}
