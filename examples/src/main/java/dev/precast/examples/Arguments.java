package dev.precast.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for.
 *
 * @param file null for standard input
 */
record Arguments(Format format, Action action, @Nullable String file, boolean pretty) {
  enum Command implements Action {
    SUMMARY("say what the document holds"),
    PRINT("read the document into its model and write it again"),
    VALIDATE("list the document's violations, one a line");

    private final String description;

    Command(String description) {
      this.description = description;
    }

    @Override
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Arguments parse(List<String> args, List<Format> formats) {
    List<String> words = new ArrayList<>();
    for (String arg : args) {
      if (!arg.startsWith("-") || arg.equals("-")) {
        words.add(arg);
      } else if (!arg.equals("--pretty")) {
        throw misuse("Unknown option '" + arg + "'");
      }
    }
    Format format = choose("format", words, 0, formats, Format::name);
    List<Action> actions = new ArrayList<>(List.of(Command.values()));
    actions.addAll(format.reports());
    Action action = choose("command", words, 1, actions, Action::word);
    if (words.size() > 3) {
      throw misuse("Expected one file but found " + (words.size() - 2));
    }
    boolean pretty = args.contains("--pretty");
    if (pretty && action != Command.PRINT) {
      throw misuse("Only print takes --pretty");
    }
    String file = words.size() == 3 && !words.get(2).equals("-") ? words.get(2) : null;
    return new Arguments(format, action, file, pretty);
  }

  static List<String> help(List<Format> formats) {
    List<String> lines = new ArrayList<>();
    lines.add("Usage: java -jar precast-examples.jar FORMAT COMMAND [--pretty] [FILE]");
    lines.add("");
    lines.add("Reads FILE, or standard input if there is none or it is '-'. Writes UTF-8.");
    lines.addAll(List.of("", "Formats:"));
    formats.forEach(format -> lines.add(row(format.name(), format.description())));
    lines.addAll(List.of("", "Commands:"));
    for (Command command : Command.values()) {
      lines.add(row(command.word(), command.description));
    }
    for (Format format : formats) {
      for (Report report : format.reports()) {
        lines.add(row(report.name(), report.description() + " (" + format.name() + " only)"));
      }
    }
    lines.addAll(List.of("", "Options:"));
    lines.add(row("--pretty", "indent what print writes"));
    lines.add(row("-h, --help", "show this text"));
    lines.add("");
    lines.add("Exit status: 0 on success, 1 if validate finds violations, 2 on any error.");
    return lines;
  }

  private static String row(String word, String description) {
    return String.format("  %-11s %s", word, description);
  }

  private static <T> T choose(
      String what, List<String> words, int index, List<T> choices, Function<T, String> name) {
    List<String> names = choices.stream().map(name).toList();
    String expected = "Expected a " + what + " (" + String.join(", ", names) + ")";
    if (index >= words.size()) {
      throw misuse(expected);
    }
    int chosen = names.indexOf(words.get(index));
    if (chosen < 0) {
      throw misuse(expected + " but found '" + words.get(index) + "'");
    }
    return choices.get(chosen);
  }

  private static BadInputException misuse(String problem) {
    return new BadInputException(problem + "; see --help");
  }
}
