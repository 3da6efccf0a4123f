package dev.precast.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonException;
import java.io.PrintStream;

/** Reads a document, changes it, writes it, and shows what an error looks like. */
public final class Demo {
  private static final String DOCUMENT =
      """
      {
        "put-code": 1815,
        "credit-name": {"value": "Ada Lovelace"},
        "created-date": {"value": 1700000000000},
        "identifiers": {"wikidata": "Q7259"},
        "colleagues": [{"put-code": 1791, "credit-name": null, "created-date": {"value": 0}}],
        "field": "mathematics"
      }
      """;

  private Demo() {}

  /** Prints each step. */
  public static void main(String[] args) {
    run(System.out);
  }

  static void run(PrintStream out) {
    out.println("The document:");
    out.println(DOCUMENT.indent(2));

    Researcher read = ResearcherJson.CODEC.read(DOCUMENT.getBytes(UTF_8));
    out.println("Read by ResearcherJson.CODEC, which was generated from Researcher.java:");
    out.println("  creditName()  = " + read.creditName());
    out.println("  createdDate() = " + read.createdDate());
    out.println("  identifiers() = " + read.identifiers());
    out.println("  colleagues()  = " + read.colleagues());
    out.println("  extras()      = " + read.extras());
    out.println();

    Researcher renamed = ResearcherJson.builder(read).creditName("A. Lovelace").build();
    String json = ResearcherJson.CODEC.toJson(renamed);
    out.println("Renamed and written, with all else as it came:");
    out.println("  " + json);
    out.println();

    try {
      ResearcherJson.CODEC.read(DOCUMENT.replace("1791", "true"));
    } catch (JsonException e) {
      out.println("With true in place of 1791:");
      out.println("  " + e.getMessage());
    }
  }
}
