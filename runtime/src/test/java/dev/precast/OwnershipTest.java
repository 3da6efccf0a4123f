package dev.precast;

import static dev.precast.Fixtures.TREE;
import static dev.precast.Fixtures.drain;
import static dev.precast.Fixtures.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.testing.Outcome;
import dev.precast.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the caller hands over stays the caller's, and what is reused keeps nothing. */
class OwnershipTest {
  private static final String LONG = "[" + "\"é\",".repeat(20_000) + "{\"k\":1}]";
  private static final List<Exception> FAILURES =
      List.of(new IOException("reset"), new IllegalStateException("cancelled"));

  private static int raise(Exception failure) throws IOException {
    if (failure instanceof IOException checked) {
      throw checked;
    }
    throw (RuntimeException) failure;
  }

  private static InputStream failingAfter(byte[] head, Exception failure) {
    return new SequenceInputStream(
        new ByteArrayInputStream(head),
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public void close() throws IOException {
            // A sequence closes each stream as it reaches its end.
            raise(failure);
          }
        });
  }

  private static void fill(JsonSink<JsonValue> sink) throws IOException {
    try (sink) {
      sink.write(TREE.read(LONG));
    }
  }

  private static void assertComesThrough(Exception failure, Executable action) {
    assertThat(assertThrows(Exception.class, action)).isSameAs(failure).hasNoSuppressedExceptions();
    assertThat(TREE.toJson(TREE.read(LONG))).isEqualTo(LONG);
  }

  @Test
  void whatAnInputStreamThrowsComesThroughUnchanged() {
    for (Exception failure : FAILURES) {
      for (byte[] head : List.of(utf8(""), utf8("[1,\"a"), "[1,".getBytes(UTF_16), utf8("[]"))) {
        assertComesThrough(failure, () -> TREE.read(failingAfter(head, failure)));
        assertComesThrough(failure, () -> Fixtures.SKIP.read(failingAfter(head, failure)));
        assertComesThrough(failure, () -> drain(TREE.readArray(failingAfter(head, failure))));
        assertComesThrough(failure, () -> drain(TREE.readLines(failingAfter(head, failure))));
      }
    }
  }

  @Test
  void whatAnOutputStreamThrowsComesThroughUnchanged() {
    for (Exception failure : FAILURES) {
      OutputStream full =
          new OutputStream() {
            @Override
            public void write(int b) throws IOException {
              raise(failure);
            }
          };
      for (String indent : List.of("", " ")) {
        JsonCodec<JsonValue> codec = TREE.with(JsonOptions.DEFAULT.withIndent(indent));
        assertComesThrough(failure, () -> codec.write(JsonValue.NULL, full));
        assertComesThrough(failure, () -> codec.write(TREE.read(LONG), full));
        assertComesThrough(failure, () -> fill(codec.writeArray(full)));
        assertComesThrough(failure, () -> fill(codec.writeLines(full)));
      }
    }
  }

  @Test
  void streamsAreFlushedAndNeverClosed() throws IOException {
    StringBuilder calls = new StringBuilder();
    InputStream in =
        new ByteArrayInputStream(utf8("[1]")) {
          @Override
          public void close() {
            calls.append("closed ");
          }
        };
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            calls.append("flushed ");
          }

          @Override
          public void close() {
            calls.append("closed ");
          }
        };

    TREE.write(TREE.read(in), out);
    in.reset();
    drain(TREE.readArray(in));
    fill(TREE.writeArray(out));

    assertThat(calls).hasToString("flushed flushed ");
  }

  @Test
  void anArrayIsNeitherChangedNorShared() {
    for (byte[] json : List.of(utf8(LONG), LONG.getBytes(UTF_16))) {
      byte[] before = json.clone();

      JsonValue value = TREE.read(json);

      assertThat(json).isEqualTo(before);
      Arrays.fill(json, (byte) 'x');
      Arrays.fill(TREE.toBytes(value), (byte) 'x');
      assertThat(value).hasToString(LONG);
    }
  }

  @Test
  void nothingOfTheCallersIsRetained() throws IOException {
    assertCollected(afterUse(utf8(LONG), TREE::read));
    assertCollected(afterUse(LONG.getBytes(UTF_16), TREE::read));
    assertCollected(afterUse(utf8("[1,?]"), json -> Outcome.of(() -> TREE.read(json))));
    assertCollected(afterUse(Streams.of(LONG), TREE::read));
    assertCollected(afterUse(new ByteArrayOutputStream(), out -> TREE.write(JsonValue.NULL, out)));
  }

  @Test
  void aFailedWriteLeavesNothingBehind() {
    JsonCodec<List<Double>> codec = JsonCodecs.DOUBLE.list();

    assertThat(Fixtures.refusal(() -> codec.toJson(List.of(1.0, Double.POSITIVE_INFINITY))))
        .hasMessageContainingAll("Infinity", "(at /1)");
    assertThat(Fixtures.refusal(() -> codec.toJson(Arrays.asList(1.0, null))))
        .hasMessageContainingAll("null", "(at /1)");
    assertThat(codec.toJson(List.of(2.0))).isEqualTo("[2.0]");
  }

  @Test
  void threadsShareACodec() throws InterruptedException, ExecutionException {
    List<FutureTask<Boolean>> tasks =
        IntStream.range(0, 20).mapToObj(id -> new FutureTask<>(() -> echoes(id))).toList();

    tasks.forEach(task -> new Thread(task).start());

    for (FutureTask<Boolean> task : tasks) {
      assertThat(task.get()).isTrue();
    }
  }

  private static boolean echoes(int id) throws IOException {
    boolean same = true;
    for (int i = 0; i < 500; i++) {
      String json = "{\"k" + id + "-" + i + "\":[\"é" + id + "\"," + i + "]}";
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TREE.write(TREE.read(Streams.of(json)), out);
      same &= out.toString(UTF_8).equals(json);
    }
    return same;
  }

  private interface Use<T> {
    void of(T thing) throws IOException;
  }

  private static <T> WeakReference<T> afterUse(T thing, Use<T> use) throws IOException {
    use.of(thing);
    return new WeakReference<>(thing);
  }

  private static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 10 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }
}
