package dev.precast.examples;

import dev.precast.JsonCodec;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.orcid.Address;
import dev.precast.orcid.Email;
import dev.precast.orcid.Extensible;
import dev.precast.orcid.FullRecordJson;
import dev.precast.orcid.Keyword;
import dev.precast.orcid.Orcid;
import dev.precast.orcid.OrcidApiException;
import dev.precast.orcid.OrcidValidator;
import dev.precast.orcid.OtherName;
import dev.precast.orcid.Person;
import dev.precast.orcid.PersonJson;
import dev.precast.orcid.ResearcherUrl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The bodies of ORCID's API. Only a person and a record have a summary and a validator. */
final class OrcidFormat implements Format {
  @Override
  public String name() {
    return "orcid";
  }

  @Override
  public String description() {
    return "a body of ORCID's API, such as /record or /works";
  }

  @Override
  public List<String> summary(byte[] json) {
    Person person = answer(() -> Orcid.readPerson(json));
    List<String> lines = new ArrayList<>();
    lines.add("Name: " + person.displayName());
    lines.add("iD: " + id(person));
    if (person.lastModifiedDate() != null) {
      lines.add("Last modified: " + person.lastModifiedDate());
    }
    addList(lines, "Other names", person.otherNames().otherName(), OtherName::content);
    addList(lines, "E-mail", person.emails().email(), Email::email);
    addList(lines, "Countries", person.addresses().address(), Address::country);
    addList(lines, "Keywords", person.keywords().keyword(), Keyword::content);
    addList(lines, "Links", person.researcherUrls().researcherUrl(), ResearcherUrl::url);
    addList(
        lines,
        "Identifiers",
        person.externalIdentifiers().externalIdentifier(),
        id -> id.externalIdType() + " " + id.externalIdValue());
    return lines;
  }

  @Override
  public String print(byte[] json, JsonOptions options) {
    return rewrite(codecFor(json), json, options);
  }

  private static <T extends Extensible> String rewrite(
      JsonCodec<T> codec, byte[] json, JsonOptions options) {
    return codec.with(options).toJson(answer(() -> Orcid.read(codec, json)));
  }

  @Override
  public List<Violation> validate(byte[] json) {
    JsonValue document = JsonValue.CODEC.read(json);
    JsonCodec<?> codec = OrcidBodies.codecFor(document);
    if (codec.equals(FullRecordJson.CODEC)) {
      return OrcidValidator.validateRecord(document);
    }
    if (codec.equals(PersonJson.CODEC)) {
      return OrcidValidator.validate(document);
    }
    throw new BadInputException("Only a person or a record can be validated");
  }

  @Override
  public List<Report> reports() {
    return List.of(
        new Report(
            "cv",
            "print a CV",
            json -> OrcidCv.of(answer(() -> Orcid.read(codecFor(json), json)))));
  }

  private static JsonCodec<? extends Extensible> codecFor(byte[] json) {
    return OrcidBodies.codecFor(JsonValue.CODEC.read(json));
  }

  private static <T> T answer(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OrcidApiException e) {
      throw new BadInputException("ORCID answered with an error: " + e.getMessage(), e);
    }
  }

  private static String id(Person person) {
    try {
      return person.orcidId().value();
    } catch (IllegalArgumentException e) {
      return "not valid (" + e.getMessage() + ")";
    }
  }

  private static <T> void addList(
      List<String> lines, String label, List<T> items, Function<T, String> text) {
    if (!items.isEmpty()) {
      lines.add(label + ": " + items.stream().map(text).collect(Collectors.joining("; ")));
    }
  }
}
