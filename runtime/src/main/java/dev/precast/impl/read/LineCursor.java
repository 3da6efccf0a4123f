package dev.precast.impl.read;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads JSON Lines. */
final class LineCursor<T extends @Nullable Object> extends Cursor<T> {
  LineCursor(JsonCodec<T> codec, InputStream json, JsonOptions options) {
    super(codec, json, options);
  }

  @Override
  boolean toFirst(Tokenizer tokenizer) throws IOException {
    Framing.start(tokenizer.source(), true);
    return toValue(tokenizer);
  }

  @Override
  boolean toNext(Tokenizer tokenizer) throws IOException {
    Source source = tokenizer.source();
    tokenizer.locator().endValue();
    int c = source.byteAt(0);
    for (; c == ' ' || c == '\t' || c == '\r'; c = source.byteAt(0)) {
      source.advance(1);
    }
    if (c >= 0 && c != '\n') {
      throw Diagnosis.unexpected(source, "the end of the line after a value");
    }
    return toValue(tokenizer);
  }

  private static boolean toValue(Tokenizer tokenizer) throws IOException {
    boolean more = tokenizer.source().peek() >= 0;
    tokenizer.locator().startValueAt(tokenizer.source().offset());
    return more;
  }
}
