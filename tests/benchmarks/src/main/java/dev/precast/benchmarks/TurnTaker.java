package dev.precast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A benchmark that waits before each iteration for {@link Turns}, if that started its JVM. */
@State(Scope.Benchmark)
public abstract class TurnTaker {
  static final String PORT = "precast.turns";

  /** Stays open until the JVM ends, which ends its last turn. */
  private static @Nullable Socket host;

  private static @Nullable CyclicBarrier threads;

  /** Call it after setting up, or the measured collections would copy the benchmark's own data. */
  static void settleHeap() {
    System.gc();
  }

  /**
   * Ends this JVM's turn, and waits for the next. JMH does not time it. A benchmark that runs on
   * several threads needs {@link Scope#Thread}, so that all of them sleep here: around a shared
   * state JMH would keep the others spinning through another JVM's turn.
   */
  @Setup(Level.Iteration)
  public void awaitTurn(BenchmarkParams params)
      throws InterruptedException, BrokenBarrierException {
    Integer port = Integer.getInteger(PORT);
    if (port != null) {
      barrier(params.getThreads(), port).await();
    }
  }

  private static synchronized CyclicBarrier barrier(int parties, int port) {
    if (threads == null) {
      threads = new CyclicBarrier(parties, () -> passTurn(port));
    }
    return threads;
  }

  private static void passTurn(int port) {
    try {
      if (host == null) {
        host = new Socket(InetAddress.getLoopbackAddress(), port);
        host.setTcpNoDelay(true);
      }
      host.getOutputStream().write(0);
      if (host.getInputStream().read() < 0) {
        throw new IOException("The run has been given up");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
