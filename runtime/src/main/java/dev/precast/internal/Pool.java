package dev.precast.internal;

import org.jspecify.annotations.Nullable;

/**
 * A few readers or writers for reuse. Unlike a thread-local it stays bounded however many threads
 * there are. What is in use cannot be taken, so a nested call gets its own.
 */
final class Pool {
  static final int SLOTS = 8;

  private Pool() {}

  static <T extends Nesting> @Nullable T take(@Nullable T[] pool) {
    T item = pool[slot()];
    return item != null && item.idle.compareAndSet(1, 0) ? item : null;
  }

  @SuppressWarnings("ReferenceEquality")
  static <T extends Nesting> void give(@Nullable T[] pool, T item) {
    item.idle.lazySet(1);
    int slot = slot();
    if (pool[slot] != item) {
      pool[slot] = item;
    }
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }
}
