package dev.precast.impl;

import dev.precast.JsonException;
import dev.precast.impl.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * What has gone wrong in one document. It tells Precast's own errors and those of the caller's
 * stream, which pass unchanged, from what a user's code threw, which still needs a location.
 */
public final class Failures {
  private boolean inStream;

  /** The latest error that was given a location, whether or not anyone threw it. */
  private @Nullable JsonException located;

  /** An error that left the position anywhere, so that nothing can go on after it. */
  private @Nullable JsonException fatal;

  public void reset() {
    inStream = false;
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

  /** Returns whether what was thrown should reach the caller as it is. */
  @SuppressWarnings("ReferenceEquality")
  public boolean passesThrough(Throwable thrown) {
    return thrown instanceof RuntimeException && (inStream || thrown == located);
  }

  /** Returns the reason to give for what a check, a constructor or a custom codec threw. */
  public static String reasonFor(Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return "The stack is too small for this depth; lower JsonOptions.withMaxDepth";
    }
    String message = thrown.getMessage();
    return Excerpts.shorten(message == null ? thrown.toString() : message, 240);
  }

  /** Returns the cause to give for it. An overflow's own trace is long and says nothing. */
  public static @Nullable Throwable causeFor(Throwable thrown) {
    return thrown instanceof StackOverflowError ? null : thrown;
  }
}
