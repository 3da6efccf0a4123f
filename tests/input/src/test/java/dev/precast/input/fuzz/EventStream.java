package dev.precast.input.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An event stream as the WHATWG's HTML standard interprets it in section 9.2.6, step by step. Its
 * texts have one char for each byte.
 *
 * @param unfinished the data of the event that the stream ends in the middle of
 */
record EventStream(List<Event> events, String unfinished) {
  private static final String BYTE_ORDER_MARK = "\357\273\277";
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final Pattern COLON = Pattern.compile(": ?");

  /** An event, and the lines on which it starts and is dispatched. */
  record Event(String name, String id, String data, int firstLine, int lastLine) {}

  static String[] lines(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return LINE_END.split(text.startsWith(BYTE_ORDER_MARK) ? text.substring(3) : text, -1);
  }

  static EventStream parse(byte[] bytes) {
    List<Event> events = new ArrayList<>();
    List<String> data = new ArrayList<>();
    String name = "";
    String id = "";
    int firstLine = 1;
    String[] lines = lines(bytes);
    for (int line = 1; line <= lines.length; line++) {
      String text = lines[line - 1];
      if (text.isEmpty() && line < lines.length) {
        if (!data.isEmpty()) {
          events.add(new Event(name, id, String.join("\n", data), firstLine, line));
        }
        data.clear();
        name = "";
        firstLine = line + 1;
      }
      String[] parts = COLON.split(text, 2);
      String value = parts.length > 1 ? parts[1] : "";
      switch (parts[0]) {
        case "event" -> name = value;
        case "data" -> data.add(value);
        case "id" -> id = value.contains("\0") ? id : value;
        default -> {}
      }
    }
    return new EventStream(events, String.join("\n", data));
  }
}
