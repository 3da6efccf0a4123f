package dev.precast.input;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.precast.input.model.ShapeJson;
import dev.precast.testing.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Lets threads that stay alive take turns with a large document, and weighs what they keep. */
final class BuffersProgram {
  private static final int THREADS = 16;

  private BuffersProgram() {}

  public static void main(String[] args) throws ExecutionException, InterruptedException {
    // A pool starts a thread for each task until it is full.
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      long before = usedHeap();
      for (int i = 0; i < THREADS; i++) {
        assertTrue(pool.submit(BuffersProgram::roundTrip).get() > 3_000_000);
      }
      long kept = usedHeap() - before;
      assertTrue(kept < 8_000_000, kept + " bytes are kept");
    } finally {
      pool.shutdown();
    }
    System.out.println(THREADS + " threads");
  }

  /** With the discriminator last, the reader must hold all of the object. */
  private static int roundTrip() throws IOException {
    String piece = "a".repeat(10_000);
    InputStream json = Streams.generate("{\"label\":\"", 300, i -> piece, "\",\"type\":\"dot\"}");
    return ShapeJson.CODEC.toBytes(ShapeJson.CODEC.read(json)).length;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
