package dev.precast.examples;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;

/** The entry point of the runnable jar. */
public final class Main {
  static final List<Format> FORMATS =
      List.of(new OrcidFormat(), new GedcomxFormat(), new JsonApiFormat());

  private Main() {}

  /** Runs one command and exits with its status; {@code --help} explains the arguments. */
  public static void main(String[] args) {
    // System.out would hide a failed write, as to a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(new CommandLine(FORMATS, System.in, out, System.err).run(args));
  }
}
