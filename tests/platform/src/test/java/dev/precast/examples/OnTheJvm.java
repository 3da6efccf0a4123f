package dev.precast.examples;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** Lets a test in another package run the command line without starting a JVM each time. */
public final class OnTheJvm {
  private OnTheJvm() {}

  /** Returns the exit status. */
  public static int run(ByteArrayOutputStream out, ByteArrayOutputStream err, String... args) {
    return new CommandLine(Main.FORMATS, InputStream.nullInputStream(), out, err).run(args);
  }
}
