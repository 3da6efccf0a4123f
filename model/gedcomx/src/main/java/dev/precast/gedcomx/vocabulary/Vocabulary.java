package dev.precast.gedcomx.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The constants of one vocabulary. It is filled while their class initialises and only read after
 * that, so unknown values never make it grow.
 */
final class Vocabulary<T extends Term> {
  private static final String NAMESPACE = "http://gedcomx.org/";
  private static final int MASK = 511;

  private final Function<String, T> factory;
  private final List<T> terms = new ArrayList<>();

  /** An open-addressed table of positions in {@link #terms}, counted from 1; 0 is a free slot. */
  private final byte[] slots = new byte[MASK + 1];

  Vocabulary(Function<String, T> factory) {
    this.factory = factory;
  }

  /** Adds a constant. There is room for 255. */
  T define(String name) {
    return defineUri(NAMESPACE + name);
  }

  /** Adds a constant from another namespace. Its URI must be longer than GEDCOM X's namespace. */
  T defineUri(String uri) {
    T term = factory.apply(uri);
    terms.add(term);
    int slot = home(term.value());
    while (slots[slot] != 0) {
      slot = (slot + 1) & MASK;
    }
    slots[slot] = (byte) terms.size();
    return term;
  }

  T of(String value) {
    if (value.length() > NAMESPACE.length()) {
      for (int slot = home(value); slots[slot] != 0; slot = (slot + 1) & MASK) {
        T term = terms.get((slots[slot] & 0xff) - 1);
        if (term.value().equals(value)) {
          return term;
        }
      }
    }
    return factory.apply(value);
  }

  List<T> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** A freshly read string has no cached hash, and most of it is the namespace: sample the rest. */
  private static int home(String value) {
    int length = value.length();
    return (value.charAt(NAMESPACE.length()) * 97 + value.charAt(length - 1) * 13 + length) & MASK;
  }
}
