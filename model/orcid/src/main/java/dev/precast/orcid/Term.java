package dev.precast.orcid;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A word of an open vocabulary. It keeps its spelling, and is compared without it. */
abstract class Term {
  private final String value;
  private final String meaning;

  Term(String value) {
    this.value = value;
    this.meaning = meaningOf(value);
  }

  /** API 2.x writes PART_OF for part-of. */
  static String meaningOf(String value) {
    return value.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <T extends Term> @Nullable T find(T[] terms, String value) {
    for (T term : terms) {
      if (term.value().equals(value)) {
        return term;
      }
    }
    return null;
  }

  String value() {
    return value;
  }

  final String meaning() {
    return meaning;
  }

  /** Compares the text, apart from letter case and {@code _} for {@code -}. */
  @SuppressWarnings("EqualsGetClass") // Each subclass is final, and a vocabulary of its own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other != null
        && getClass() == other.getClass()
        && meaning.equals(((Term) other).meaning);
  }

  @Override
  public int hashCode() {
    return meaning.hashCode();
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String toString() {
    return value;
  }
}
