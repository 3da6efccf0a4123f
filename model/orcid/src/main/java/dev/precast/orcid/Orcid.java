package dev.precast.orcid;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;

/** Reads what the ORCID API answers, which may be an error, and prepares items for sending. */
public final class Orcid {
  private Orcid() {}

  /**
   * Returns the person in a {@code /person} or a {@code /record} body. Where the body is known to
   * be a person, {@code PersonJson.CODEC} saves a pass over it.
   *
   * @throws OrcidApiException if the body reports an error
   * @throws JsonException if it is none of the three, such as another endpoint's body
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
    refuseOtherEndpoints(envelope, json, options);
    // A record without its person has a path too, and must not pass for an empty person.
    return envelope.orcidIdentifier() != null
        ? OrcidRecordJson.CODEC.with(options).read(json).person()
        : PersonJson.CODEC.with(options).read(json);
  }

  private static void refuseOtherEndpoints(Envelope envelope, byte[] json, JsonOptions options) {
    if (!envelope.hasAPersonsPath()) {
      String reason = Endpoints.whyNoPerson(JsonValue.CODEC.with(options).read(json).asObject());
      if (reason != null) {
        throw new JsonException("The body is not a person or a record: " + reason, "", 1, 1, null);
      }
    }
  }

  /**
   * Reads the body of any endpoint with its codec, such as {@code WorksJson.CODEC}, and turns an
   * error body into an exception with ORCID's message. Any other body is read once. To set limits,
   * pass {@code codec.with(options)}.
   *
   * @throws OrcidApiException if the body reports an error
   * @throws JsonException if the codec cannot read it, or its path is that of another model
   */
  public static <T extends Extensible> T read(JsonCodec<T> codec, byte[] json) {
    T value;
    try {
      value = codec.read(json);
    } catch (JsonException e) {
      throwIfError(json);
      throw e;
    }
    if (Endpoints.marksAnError(value.extras())) {
      throwIfError(json);
    }
    String reason = Endpoints.whyMisread(value);
    if (reason != null) {
      throw new JsonException(
          "The body is not of the codec's model: " + reason, "/path", 0, 0, null);
    }
    return value;
  }

  private static void throwIfError(byte[] json) {
    try {
      if (EnvelopeJson.CODEC.read(json).reportsAnError()) {
        throw new OrcidApiException(OrcidErrorJson.CODEC.read(json));
      }
    } catch (JsonException e) {
      // It is no error body either, so what the caller's codec made of it stands.
    }
  }

  /**
   * Returns an item that was read from API 2.x in the form that API 3.0 takes. Terms such as {@code
   * PUBLIC} and {@code PART_OF} become {@code public} and {@code part-of}, the work type {@code
   * DISSERTATION} becomes {@code dissertation-thesis}, the URIs of iDs get {@code https}, and a
   * publication date loses its {@code media-type}. Nothing else changes.
   *
   * @param codec the item's codec, such as {@code WorkJson.CODEC}
   */
  public static <T extends PutItem> T toVersion3(JsonCodec<T> codec, T item) {
    return codec.fromValue(Version3.rewrite("", codec.toValue(item)));
  }
}
