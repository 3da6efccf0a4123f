package dev.precast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;

/** What one use of the command line gave. */
record Run(int status, String out, String err) {
  /** Runs the command line in this process, with the given standard input. */
  static Run of(String input, String... args) {
    return of(Main.FORMATS, input, args);
  }

  /** Runs a command line that has only the given formats. */
  static Run of(List<Format> formats, String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = new CommandLine(formats, in, out, err).run(args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns standard output, after checking that all went well. */
  String success() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** Returns the message, after checking that it is one line and all that the run gave. */
  String failure() {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("error: ").endsWith("\n").hasLineCount(1);
    return err.substring("error: ".length()).strip();
  }
}
