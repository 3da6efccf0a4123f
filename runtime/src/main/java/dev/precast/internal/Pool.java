package dev.precast.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few readers or writers for reuse. Unlike a thread-local it stays bounded however many threads
 * there are. What is in use is out of the pool, so a nested call gets its own.
 */
final class Pool<T> {
  private static final int SLOTS = 8;

  /** Keeps the slots on separate cache lines. */
  private static final int STRIDE = 16;

  private final AtomicReferenceArray<@Nullable T> slots =
      new AtomicReferenceArray<>(SLOTS * STRIDE);

  @Nullable T take() {
    return slots.getAndSet(slot(), null);
  }

  void give(T item) {
    slots.lazySet(slot(), item);
  }

  private static int slot() {
    return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * STRIDE;
  }
}
