package dev.precast.impl;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A few tokenizers or printers for reuse. Unlike a thread-local it stays bounded however many
 * threads there are. What is in use cannot be taken, so a nested call gets its own.
 *
 * @param <T> the type of the items
 */
public final class Pool<T extends Pool.Item> {
  /** What a pool can hold. */
  public abstract static class Item {
    /**
     * 1 while the pool may hand this out. Setting it also passes the item's state between threads.
     * The other atomic classes would make the first use wait for a {@code VarHandle}.
     */
    private final AtomicInteger idle = new AtomicInteger();

    protected Item() {}

    final boolean claim() {
      return idle.compareAndSet(1, 0);
    }

    final void release() {
      idle.lazySet(1);
    }
  }

  private static final int SLOTS = 8;

  private final @Nullable Item[] items = new Item[SLOTS];

  /** Returns an idle item, or null if the caller must make one. */
  @SuppressWarnings("unchecked") // Only give stores, and it takes a T.
  public @Nullable T take() {
    Item item = items[slot()];
    return item != null && item.claim() ? (T) item : null;
  }

  /** Offers an item that the caller no longer uses. */
  @SuppressWarnings("ReferenceEquality")
  public void give(T item) {
    item.release();
    int slot = slot();
    if (items[slot] != item) {
      items[slot] = item;
    }
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }
}
