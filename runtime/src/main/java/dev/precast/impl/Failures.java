package dev.precast.impl;

import dev.precast.JsonException;
import dev.precast.impl.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * What has gone wrong in one document. It tells Precast's own errors and those of the caller's
 * stream, which pass unchanged, from what a user's code threw, which still needs a location.
 */
public final class Failures {
  /** Knows where the trees came from that custom codecs have read. */
  public interface Origins {
    /** Returns the pointer to the tree that an error is about, or else the one that it is given. */
    String pointerToTreeOf(JsonException error, String here);
  }

  private boolean inStream;

  /** The latest error that was given a location, whether or not anyone threw it. */
  private @Nullable JsonException located;

  /** An error that left the position anywhere, so that nothing can go on after it. */
  private @Nullable JsonException fatal;

  private @Nullable Redaction redaction;
  private @Nullable Origins origins;

  public void reset() {
    inStream = false;
    redaction = null;
    origins = null;
    if (located != null) {
      located = null;
      fatal = null;
    }
  }

  /** Notes that the caller's stream is about to run. */
  public void enterStream() {
    inStream = true;
  }

  /** Notes that the caller's stream has returned. */
  public void leaveStream() {
    inStream = false;
  }

  /** Returns whether the caller's stream was entered and threw. */
  public boolean streamFailed() {
    return inStream;
  }

  /** Notes an error that does not end the document unless it is thrown, and returns it. */
  public JsonException located(JsonException error) {
    located = error;
    return error;
  }

  /** Notes an error that ends the document even if a custom codec catches it, and returns it. */
  public JsonException fatal(JsonException error) {
    fatal = error;
    return located(error);
  }

  /** Throws a fatal error again, since a custom codec must have caught it. */
  public void rethrow() {
    if (fatal != null) {
      throw located(fatal);
    }
  }

  public @Nullable Origins origins() {
    return origins;
  }

  public void setOrigins(Origins origins) {
    this.origins = origins;
  }

  /** Keeps what is in members of these names out of the error that ends the document. */
  public void redact(String[] names) {
    if (redaction == null) {
      redaction = new Redaction();
    }
    redaction.add(names);
  }

  /**
   * Returns what the caller is to get for what ended the document.
   *
   * @param here has the location, for what a check, a constructor or a custom codec threw
   */
  @SuppressWarnings("ReferenceEquality")
  public RuntimeException locate(Throwable thrown, JsonException here) {
    if (inStream && thrown instanceof RuntimeException) {
      return (RuntimeException) thrown;
    }
    JsonException error = thrown == located ? located : moved(thrown, here);
    return redaction == null ? error : redaction.hideIn(error, thrown == fatal);
  }

  private JsonException moved(Throwable thrown, JsonException here) {
    String pointer = here.pointer();
    String reason;
    Throwable cause = thrown;
    if (thrown instanceof StackOverflowError) {
      reason = "The stack is too small for this depth; lower JsonOptions.withMaxDepth";
      // Its trace is long and says nothing.
      cause = null;
    } else if (thrown instanceof JsonException && ((JsonException) thrown).line() == 0) {
      // A custom codec has converted its value from or to a tree.
      JsonException inner = (JsonException) thrown;
      reason = inner.reason();
      pointer =
          (origins == null ? pointer : origins.pointerToTreeOf(inner, pointer)) + inner.pointer();
      cause = thrown.getCause();
    } else {
      String message = thrown.getMessage();
      reason = Excerpts.shorten(message == null ? thrown.toString() : message, 240);
    }
    return new JsonException(reason, pointer, here.line(), here.column(), cause);
  }
}
