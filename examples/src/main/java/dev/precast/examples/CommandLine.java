package dev.precast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs one command against the given streams, and turns what goes wrong into one line. */
final class CommandLine {
  static final int SUCCESS = 0;
  static final int VIOLATIONS = 1;
  static final int ERROR = 2;

  /** One byte more than a codec takes, so that an endless input ends in the codec's own error. */
  private static final int MOST_BYTES = Math.toIntExact(JsonOptions.DEFAULT.maxValueBytes() + 1);

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final List<Format> formats;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;

  CommandLine(List<Format> formats, InputStream in, OutputStream out, OutputStream err) {
    this.formats = formats;
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Returns the exit status. */
  int run(String... args) {
    List<String> words = List.of(args);
    try {
      if (words.contains("--help") || words.contains("-h")) {
        writeLines(Arguments.help(formats));
        return SUCCESS;
      }
      return execute(Arguments.parse(words, formats));
    } catch (BadInputException | JsonException e) {
      return fail(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return fail("Cannot write the output: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return fail("The document does not fit in memory; allow more with -Xmx");
    }
  }

  private int execute(Arguments arguments) throws IOException {
    Format format = arguments.format();
    byte[] json = read(arguments.file());
    if (arguments.action() instanceof Report report) {
      writeLines(report.lines().apply(json));
      return SUCCESS;
    }
    return switch ((Arguments.Command) arguments.action()) {
      case SUMMARY -> {
        writeLines(format.summary(json));
        yield SUCCESS;
      }
      case PRINT -> {
        write(
            format.print(json, JsonOptions.DEFAULT.withIndent(arguments.pretty() ? "  " : ""))
                + '\n');
        yield SUCCESS;
      }
      case VALIDATE -> {
        List<String> found = format.validate(json).stream().map(Violation::toString).toList();
        writeLines(found.isEmpty() ? List.of("No violations") : found);
        yield found.isEmpty() ? SUCCESS : VIOLATIONS;
      }
    };
  }

  private byte[] read(@Nullable String file) {
    String cannot = "Cannot read " + (file == null ? "standard input" : file) + ": ";
    try (InputStream source = file == null ? in : Files.newInputStream(Path.of(file))) {
      return source.readNBytes(MOST_BYTES);
    } catch (NoSuchFileException e) {
      throw new BadInputException(cannot + "No such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(cannot + "Permission denied", e);
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException(cannot + e.getMessage(), e);
    }
  }

  private void writeLines(List<String> lines) throws IOException {
    write(lines.stream().map(CommandLine::line).collect(Collectors.joining()));
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  private int fail(String message) {
    err.print(line("error: " + message));
    return ERROR;
  }

  /** Text from a document may hold line breaks, or escapes that a terminal would obey. */
  private static String line(String text) {
    return CONTROLS.matcher(text).replaceAll(" ") + '\n';
  }
}
