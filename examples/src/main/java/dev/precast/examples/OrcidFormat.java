package dev.precast.examples;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.orcid.Address;
import dev.precast.orcid.Email;
import dev.precast.orcid.Keyword;
import dev.precast.orcid.Orcid;
import dev.precast.orcid.OrcidApiException;
import dev.precast.orcid.OrcidRecordJson;
import dev.precast.orcid.OrcidValidator;
import dev.precast.orcid.OtherName;
import dev.precast.orcid.Person;
import dev.precast.orcid.PersonJson;
import dev.precast.orcid.ResearcherUrl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** ORCID {@code /person} and {@code /record} responses. */
final class OrcidFormat implements Format {
  @Override
  public String name() {
    return "orcid";
  }

  @Override
  public String description() {
    return "an ORCID /person or /record response";
  }

  @Override
  public List<String> summary(byte[] json) {
    Person person = person(json);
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
    return isRecord(JsonValue.CODEC.read(json))
        ? OrcidRecordJson.CODEC.with(options).toJson(OrcidRecordJson.CODEC.read(json))
        : PersonJson.CODEC.with(options).toJson(person(json));
  }

  @Override
  public List<Violation> validate(byte[] json) {
    JsonValue document = JsonValue.CODEC.read(json);
    return isRecord(document)
        ? OrcidValidator.validateRecord(document)
        : OrcidValidator.validate(document);
  }

  private static boolean isRecord(JsonValue document) {
    return document.get("person") != null || document.get("orcid-identifier") != null;
  }

  private static Person person(byte[] json) {
    try {
      return Orcid.readPerson(json);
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
