package dev.precast.impl.read;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.impl.text.Excerpts;
import dev.precast.internal.Input;
import dev.precast.internal.Name;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the elements of the array at a pointer, and checks the rest of the document. */
final class ArrayCursor<T extends @Nullable Object> extends Cursor<T> {
  private final String[] steps;

  ArrayCursor(JsonCodec<T> codec, InputStream json, String[] steps, JsonOptions options) {
    super(codec, json, options);
    this.steps = steps;
  }

  @Override
  boolean toFirst(Tokenizer tokenizer) throws IOException {
    Framing.start(tokenizer.source(), false);
    for (String step : steps) {
      enter(tokenizer.input(), step);
    }
    return endUnless(tokenizer.input().beginArray(), tokenizer);
  }

  @Override
  boolean toNext(Tokenizer tokenizer) throws IOException {
    return endUnless(tokenizer.input().nextElement(), tokenizer);
  }

  private boolean endUnless(boolean more, Tokenizer tokenizer) throws IOException {
    if (!more) {
      for (int i = steps.length - 1; i >= 0; i--) {
        leave(tokenizer, steps[i]);
      }
      Framing.end(tokenizer.source());
    }
    return more;
  }

  /** Moves to the member or element that a step names. */
  private static void enter(Input in, String step) throws IOException {
    if (in.peek() == '[') {
      long index = 0;
      for (boolean any = in.beginArray(); any; any = in.nextElement()) {
        if (Long.toString(index++).equals(step)) {
          return;
        }
        in.skipValue();
      }
      throw in.error("The array has no element " + Excerpts.quote(step));
    }
    Name name = Name.of(step);
    in.beginObject();
    if (!in.find(name)) {
      throw in.missing(name);
    }
  }

  private static void leave(Tokenizer tokenizer, String step) throws IOException {
    Input in = tokenizer.input();
    if (tokenizer.source().inArray()) {
      while (in.nextElement()) {
        in.skipValue();
      }
    } else if (in.find(Name.of(step))) {
      throw in.error("The member " + Excerpts.quote(step) + " is repeated after it was streamed");
    }
  }
}
