package dev.precast.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A benchmark that waits before each iteration for {@link Turns}, if that started its JVM. */
@State(Scope.Benchmark)
public abstract class TurnTaker {
  static final String PORT = "precast.turns";

  /** Stays open until the JVM ends, which ends its last turn. */
  private @Nullable Socket host;

  /** Call it after setting up, or the measured collections would copy the benchmark's own data. */
  static void settleHeap() {
    System.gc();
  }

  /** Ends this JVM's turn, and waits for the next. JMH does not time it. */
  @Setup(Level.Iteration)
  public void awaitTurn() throws IOException {
    Integer port = Integer.getInteger(PORT);
    if (port == null) {
      return;
    }
    if (host == null) {
      host = new Socket(InetAddress.getLoopbackAddress(), port);
      host.setTcpNoDelay(true);
    }
    host.getOutputStream().write(0);
    if (host.getInputStream().read() < 0) {
      throw new IOException("The run has been given up");
    }
  }
}
