package dev.precast.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few readers or writers for reuse. Unlike a thread-local it stays bounded however many threads
 * there are. What is in use is out of the pool, so a nested call gets its own.
 */
final class Pool {
  private static final int SLOTS = 8;

  /** Keeps the slots on separate cache lines. */
  private static final int STRIDE = 16;

  private Pool() {}

  static <T> AtomicReferenceArray<@Nullable T> create() {
    return new AtomicReferenceArray<>(SLOTS * STRIDE);
  }

  static <T> @Nullable T take(AtomicReferenceArray<@Nullable T> pool) {
    return pool.getAndSet(slot(), null);
  }

  static <T> void give(AtomicReferenceArray<@Nullable T> pool, T item) {
    pool.lazySet(slot(), item);
  }

  private static int slot() {
    return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * STRIDE;
  }
}
