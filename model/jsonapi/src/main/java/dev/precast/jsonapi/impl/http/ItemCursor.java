package dev.precast.jsonapi.impl.http;

import dev.precast.JsonCursor;
import dev.precast.jsonapi.Document;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Hands out the primary data of some pages, one item at a time. */
public final class ItemCursor<T> implements JsonCursor<T> {
  private final JsonCursor<Document<List<T>>> pages;
  private Iterator<T> items = Collections.emptyIterator();

  public ItemCursor(JsonCursor<Document<List<T>>> pages) {
    this.pages = pages;
  }

  @Override
  public boolean hasNext() throws IOException {
    while (!items.hasNext() && pages.hasNext()) {
      items = pages.next().data().iterator();
    }
    return items.hasNext();
  }

  @Override
  public T next() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return items.next();
  }

  @Override
  public void close() {
    items = Collections.emptyIterator();
    pages.close();
  }
}
