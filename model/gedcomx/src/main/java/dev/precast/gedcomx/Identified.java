package dev.precast.gedcomx;

import dev.precast.annotation.IdentifierMap;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that carries identifiers from the world outside its document. */
public interface Identified extends Node {
  /**
   * Returns the identifiers by type; those without one are under {@link IdentifierType#UNTYPED}.
   */
  @IdentifierMap
  Map<IdentifierType, List<String>> identifiers();

  /** Returns the identifiers of one type, which may be none. */
  default List<String> identifiersOf(IdentifierType type) {
    List<String> values = identifiers().get(type);
    return values == null ? Collections.emptyList() : values;
  }

  /** Returns the first identifier of a type, or null. */
  default @Nullable String identifier(IdentifierType type) {
    List<String> values = identifiersOf(type);
    return values.isEmpty() ? null : values.get(0);
  }

  /**
   * Returns a copy of the identifiers, for a builder, with one added unless it is there already.
   */
  default Map<IdentifierType, List<String>> identifiersWith(IdentifierType type, String value) {
    Map<IdentifierType, List<String>> copy = new LinkedHashMap<>(identifiers());
    List<String> values = new ArrayList<>(identifiersOf(type));
    if (!values.contains(value)) {
      values.add(value);
      copy.put(type, values);
    }
    return copy;
  }
}
