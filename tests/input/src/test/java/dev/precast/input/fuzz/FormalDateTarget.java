package dev.precast.input.fuzz;

import static dev.precast.input.fuzz.Checks.same;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.gedcomx.date.DateRange;
import dev.precast.gedcomx.date.FormalDate;
import dev.precast.gedcomx.date.RecurringDate;
import dev.precast.gedcomx.date.SimpleDate;
import java.time.DateTimeException;
import java.time.format.DateTimeParseException;

/** Any text as a formal date: it is refused at one of its characters, or all its parts work. */
public final class FormalDateTarget {
  private FormalDateTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    FormalDate date;
    try {
      date = FormalDate.parse(text);
    } catch (DateTimeParseException e) {
      same(true, e.getErrorIndex() >= 0 && e.getErrorIndex() <= text.length(), "the index");
      return;
    }
    same(text, date.toString(), "printed");
    if (date instanceof SimpleDate simple) {
      check(simple);
    } else if (date instanceof DateRange range) {
      check(range);
    } else {
      check((RecurringDate) date);
    }
  }

  private static void check(SimpleDate date) {
    if (date != null) {
      same(false, date.earliest().isAfter(date.latest()), "the bounds of " + date);
      SimpleDate again = (SimpleDate) FormalDate.parse(date.toString());
      same(date.earliest(), again.earliest(), "a part, parsed alone");
      same(date.precision(), again.precision(), "the precision of a part");
    }
  }

  private static void check(DateRange range) {
    check(range.start());
    check(range.end());
  }

  private static void check(RecurringDate date) {
    check(date.interval());
    int last = date.count() == null ? Integer.MAX_VALUE : date.count();
    for (int n : new int[] {0, Math.min(1, last), last / 2, last}) {
      SimpleDate occurrence;
      try {
        occurrence = date.occurrence(n);
      } catch (DateTimeException e) {
        same(true, n > 0, "only a later occurrence can pass the year 9999");
        continue;
      }
      check(occurrence);
    }
  }
}
