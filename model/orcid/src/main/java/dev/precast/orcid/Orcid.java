package dev.precast.orcid;

import dev.precast.JsonException;
import dev.precast.JsonOptions;

/** Reads whatever the ORCID API answers when asked about a person. */
public final class Orcid {
  private Orcid() {}

  /**
   * Returns the person in a {@code /person} or a {@code /record} body. Where the body is known to
   * be a person, {@code PersonJson.CODEC} saves a pass over it.
   *
   * @throws OrcidApiException if the body reports an error
   * @throws JsonException if it is none of the three
   */
  public static Person readPerson(byte[] json) {
    return readPerson(json, JsonOptions.DEFAULT);
  }

  /** Like {@link #readPerson(byte[])}, with other limits or another rule for repeated members. */
  public static Person readPerson(byte[] json, JsonOptions options) {
    Envelope envelope = EnvelopeJson.CODEC.with(options).read(json);
    Person person = envelope.person();
    if (person != null) {
      return person;
    }
    if (envelope.reportsAnError()) {
      throw new OrcidApiException(OrcidErrorJson.CODEC.with(options).read(json));
    }
    // A record without its person has a path too, and must not pass for an empty person.
    return envelope.orcidIdentifier() != null
        ? OrcidRecordJson.CODEC.with(options).read(json).person()
        : PersonJson.CODEC.with(options).read(json);
  }
}
