package dev.precast.benchmarks.libraries;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;

/** One library, set up for one model. */
public interface Binding<T> {
  /** Reads a document from UTF-8. */
  T read(byte[] json) throws IOException;

  /** Reads a document from a stream of UTF-8. */
  T read(InputStream json) throws IOException;

  /** Writes a document to a new array. */
  byte[] write(T value) throws IOException;

  /**
   * Takes out of a document what this library cannot keep, before input and output are compared.
   * The report's notes must say what that is.
   */
  default void dropWhatIsNotKept(JsonNode document) {}
}
