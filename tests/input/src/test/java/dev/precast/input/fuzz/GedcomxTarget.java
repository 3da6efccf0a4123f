package dev.precast.input.fuzz;

import dev.precast.gedcomx.Extension;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxIndex;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.gedcomx.Person;
import dev.precast.testing.Outcome;

/** Any bytes as a GEDCOM X document, which is then validated and indexed. */
public final class GedcomxTarget {
  private GedcomxTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    Checks.read(GedcomxJson.CODEC, json).ifPresent(GedcomxTarget::use);
  }

  private static void use(Gedcomx document) {
    GedcomxValidator.validate(document);
    GedcomxIndex index = GedcomxIndex.of(document);
    for (Person person : document.persons()) {
      index.ancestors(person);
      index.descendants(person);
      index.spouses(person);
      Outcome.of(() -> Extension.NOTES.read(person));
    }
  }
}
