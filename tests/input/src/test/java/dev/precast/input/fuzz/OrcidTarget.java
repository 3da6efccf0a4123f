package dev.precast.input.fuzz;

import dev.precast.orcid.FullRecordJson;
import dev.precast.orcid.Orcid;
import dev.precast.orcid.OrcidApiException;
import dev.precast.orcid.OrcidRecordJson;
import dev.precast.orcid.OrcidValidator;
import dev.precast.orcid.Person;
import dev.precast.orcid.PersonJson;
import dev.precast.testing.Outcome;

/** Any bytes as an ORCID person, record or error, and for the validator. */
public final class OrcidTarget {
  private OrcidTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] json) {
    Checks.read(PersonJson.CODEC, json).ifPresent(OrcidTarget::use);
    Checks.read(OrcidRecordJson.CODEC, json);
    Checks.read(FullRecordJson.CODEC, json);
    Outcome.of(() -> personOrError(json));
    Checks.tree(json)
        .ifPresent(
            tree -> {
              OrcidValidator.validate(tree);
              OrcidValidator.validateRecord(tree);
            });
  }

  private static Object personOrError(byte[] json) {
    try {
      return Orcid.readPerson(json);
    } catch (OrcidApiException e) {
      return e.getMessage();
    }
  }

  private static void use(Person person) {
    Checks.same(true, person.displayName() != null, "a display name");
    Checks.same(person, PersonJson.builder(person).build(), "a copy");
  }
}
