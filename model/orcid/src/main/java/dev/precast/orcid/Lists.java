package dev.precast.orcid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the unmodifiable lists that the models' default methods return. */
final class Lists {
  private Lists() {}

  /** Returns what the function gives for each element, without the nulls. */
  static <A, B> List<B> present(List<A> elements, Function<? super A, ? extends @Nullable B> part) {
    List<B> parts = new ArrayList<>(elements.size());
    for (A element : elements) {
      B value = part.apply(element);
      if (value != null) {
        parts.add(value);
      }
    }
    return Collections.unmodifiableList(parts);
  }

  static <T extends ActivityItem> List<T> preferred(List<? extends SummaryGroup<T>> groups) {
    return present(groups, SummaryGroup::preferredSummary);
  }

  static <T> List<T> join(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    lists.forEach(all::addAll);
    return Collections.unmodifiableList(all);
  }
}
