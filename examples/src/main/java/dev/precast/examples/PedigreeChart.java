package dev.precast.examples;

import dev.precast.JsonException;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.rs.DisplayProperties;
import dev.precast.gedcomx.vocabulary.FactType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a document's persons out as ancestors and descendants, one to a line. */
final class PedigreeChart {
  /**
   * Deeper generations are indented no further, so that a very long line of descent stays small.
   */
  private static final int MOST_INDENTS = 40;

  private enum Role {
    ROOT(""),
    PARENT("Parent: "),
    SPOUSE("Spouse: "),
    CHILD("Child: ");

    private final String label;

    Role(String label) {
      this.label = label;
    }
  }

  private record Line(Person person, Role role, int depth) {}

  private final GedcomxIndex index;
  private final Set<Person> shown = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> lines = new ArrayList<>();

  private PedigreeChart(Gedcomx tree) {
    index = GedcomxIndex.of(tree);
  }

  /** Charts the person whom the pedigree is of, and then anyone whom that chart leaves out. */
  static List<String> of(Gedcomx tree) {
    PedigreeChart chart = new PedigreeChart(tree);
    tree.persons().stream()
        .sorted(Comparator.comparingInt(PedigreeChart::rank))
        .forEachOrdered(chart::addChart);
    return chart.lines.isEmpty() ? List.of("No persons") : chart.lines;
  }

  /** The ancestry of a couple has no number 1, and starts with 2. */
  private static int rank(Person person) {
    DisplayProperties display = display(person);
    if (display == null) {
      return 3;
    } else if ("1".equals(display.ascendancyNumber()) || "1".equals(display.descendancyNumber())) {
      return 1;
    }
    return "2".equals(display.ascendancyNumber()) ? 2 : 3;
  }

  private void addChart(Person root) {
    if (shown.contains(root) || isRepeat(root)) {
      return;
    }
    if (!lines.isEmpty()) {
      lines.add("");
    }
    Deque<Line> waiting = new ArrayDeque<>(List.of(new Line(root, Role.ROOT, 0)));
    while (!waiting.isEmpty()) {
      Line line = waiting.pop();
      boolean isNew = shown.add(line.person());
      String indent = "  ".repeat(Math.min(line.depth(), MOST_INDENTS));
      lines.add(
          indent + line.role().label + describe(line.person()) + (isNew ? "" : ", see above"));
      List<Line> below = isNew ? below(line) : List.of();
      for (int i = below.size() - 1; i >= 0; i--) {
        waiting.push(below.get(i));
      }
    }
  }

  /** An ancestor by two lines is listed twice in a response, and the index gives the first. */
  private boolean isRepeat(Person person) {
    String id = person.id();
    return id != null && shown.contains(index.byId(id, Person.class));
  }

  private List<Line> below(Line line) {
    Person person = line.person();
    int depth = line.depth() + 1;
    List<Line> below = new ArrayList<>();
    if (line.role() != Role.CHILD) {
      index.parents(person).forEach(parent -> below.add(new Line(parent, Role.PARENT, depth)));
    }
    if (line.role() == Role.ROOT || line.role() == Role.CHILD) {
      index.spouses(person).forEach(spouse -> below.add(new Line(spouse, Role.SPOUSE, depth)));
      index.children(person).forEach(child -> below.add(new Line(child, Role.CHILD, depth)));
    }
    return below;
  }

  private static String describe(Person person) {
    DisplayProperties display = display(person);
    String name =
        display == null || display.name() == null ? GedcomxFormat.label(person) : display.name();
    String lifespan =
        display == null || display.lifespan() == null ? lifespan(person) : display.lifespan();
    return lifespan.isBlank() ? name : name + " (" + lifespan.strip() + ")";
  }

  private static @Nullable DisplayProperties display(Person person) {
    try {
      return person.display();
    } catch (JsonException e) {
      // The pointer starts at the person, so it does not say who that is.
      throw new BadInputException(
          "In the person " + GedcomxFormat.label(person) + ": " + e.getMessage(), e);
    }
  }

  private static String lifespan(Person person) {
    String born = GedcomxFormat.date(person.fact(FactType.BIRTH));
    String died = GedcomxFormat.date(person.fact(FactType.DEATH));
    if (died == null) {
      return born == null ? "" : "born " + born;
    }
    return born == null ? "died " + died : born + " to " + died;
  }
}
