package dev.precast.examples;

import static java.util.Objects.requireNonNullElse;

import dev.precast.JsonOptions;
import dev.precast.Violation;
import dev.precast.gedcomx.Date;
import dev.precast.gedcomx.Fact;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.vocabulary.FactType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** GEDCOM X documents. */
final class GedcomxFormat implements Format {
  private static final int MOST_PERSONS = 10;

  @Override
  public String name() {
    return "gedcomx";
  }

  @Override
  public String description() {
    return "a GEDCOM X family tree, record, feed or .gedx file";
  }

  @Override
  public List<Report> reports() {
    return List.of(
        new Report(
            "pedigree",
            "chart the ancestors and descendants",
            input -> GedcomxInput.describe(input, PedigreeChart::of)));
  }

  @Override
  public List<String> summary(byte[] json) {
    return GedcomxInput.describe(json, GedcomxFormat::summarise);
  }

  private static List<String> summarise(Gedcomx tree) {
    List<String> lines = new ArrayList<>();
    lines.add("Persons: " + tree.persons().size());
    addCount(lines, "Relationships", tree.relationships());
    addCount(lines, "Sources", tree.sourceDescriptions());
    addCount(lines, "Agents", tree.agents());
    addCount(lines, "Events", tree.events());
    addCount(lines, "Places", tree.places());
    addCount(lines, "Documents", tree.documents());
    addCount(lines, "Groups", tree.groups());
    if (!tree.extras().isEmpty()) {
      lines.add("Extensions: " + String.join(", ", tree.extras().keySet()));
    }

    GedcomxIndex index = GedcomxIndex.of(tree);
    for (Person person : first(tree.persons())) {
      lines.add("");
      lines.add(label(person));
      addDate(lines, "Born", person.fact(FactType.BIRTH));
      addDate(lines, "Died", person.fact(FactType.DEATH));
      addRelatives(lines, "Parents", index.parents(person));
      addRelatives(lines, "Spouses", index.spouses(person));
      addRelatives(lines, "Children", index.children(person));
    }
    if (tree.persons().size() > MOST_PERSONS) {
      lines.add("");
      lines.add(rest(tree.persons()));
    }
    return lines;
  }

  @Override
  public String print(byte[] json, JsonOptions options) {
    if (GedcomxInput.isArchive(json)) {
      throw new BadInputException("A .gedx file is an archive; print takes one JSON document");
    }
    return GedcomxJson.CODEC.with(options).toJson(GedcomxJson.CODEC.read(json));
  }

  @Override
  public List<Violation> validate(byte[] json) {
    if (!GedcomxInput.isArchive(json)) {
      return GedcomxValidator.validate(GedcomxJson.CODEC.read(json));
    }
    List<Violation> all = new ArrayList<>();
    for (GedcomxInput entry : GedcomxInput.read(json)) {
      for (Violation found : GedcomxValidator.validate(entry.tree())) {
        all.add(
            new Violation(
                found.pointer(), found.rule(), found.message() + ", in " + entry.title()));
      }
    }
    return all;
  }

  private static void addCount(List<String> lines, String label, List<?> items) {
    if (!items.isEmpty()) {
      lines.add(label + ": " + items.size());
    }
  }

  private static void addDate(List<String> lines, String label, @Nullable Fact fact) {
    String date = date(fact);
    if (date != null) {
      lines.add("  " + label + ": " + date);
    }
  }

  /** Returns the date of a fact for people to read, or null if it has none. */
  static @Nullable String date(@Nullable Fact fact) {
    Date date = fact == null ? null : fact.date();
    if (date == null) {
      return null;
    }
    return requireNonNullElse(date.original(), requireNonNullElse(date.formal(), "unknown"));
  }

  private static void addRelatives(List<String> lines, String label, List<Person> relatives) {
    if (!relatives.isEmpty()) {
      String names =
          String.join("; ", first(relatives).stream().map(GedcomxFormat::label).toList());
      String more = relatives.size() > MOST_PERSONS ? "; " + rest(relatives) : "";
      lines.add("  " + label + ": " + names + more);
    }
  }

  private static List<Person> first(List<Person> persons) {
    return persons.subList(0, Math.min(persons.size(), MOST_PERSONS));
  }

  private static String rest(List<Person> persons) {
    return "and " + (persons.size() - MOST_PERSONS) + " more";
  }

  static String label(Person person) {
    return requireNonNullElse(person.fullName(), requireNonNullElse(person.id(), "(no name)"));
  }
}
