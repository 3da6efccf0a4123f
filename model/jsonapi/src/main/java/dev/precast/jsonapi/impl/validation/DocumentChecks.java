package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue;
import dev.precast.JsonValue.Kind;
import dev.precast.Violation;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.Rules;
import dev.precast.jsonapi.impl.Syntax;
import java.util.List;

/** Validates the top level of a document, its errors and its {@code jsonapi} object. */
public final class DocumentChecks {
  private final Findings findings;
  private final DocumentKind kind;
  private final ResourceChecks resources;
  private final LinkChecks links;

  private DocumentChecks(Findings findings, DocumentKind kind) {
    this.findings = findings;
    this.kind = kind;
    this.resources = new ResourceChecks(findings, kind);
    this.links = new LinkChecks(findings);
  }

  public static List<Violation> validate(JsonValue document, DocumentKind kind, Rules rules) {
    Findings findings = new Findings(rules != Rules.SCHEMA || kind == DocumentKind.OPERATIONS);
    new DocumentChecks(findings, kind).document(Node.root(document));
    return findings.violations();
  }

  private void document(Node document) {
    if (!findings.expect(document, Kind.OBJECT)) {
      return;
    }
    if (kind == DocumentKind.RESPONSE) {
      findings.requireOrExtension(document, "A document", "data", "errors", "meta");
    } else {
      String needed = kind == DocumentKind.OPERATIONS ? Syntax.OPERATIONS : "data";
      findings.require(document, "This request", needed);
    }
    findings.exclude(document, "data", "errors");
    if (document.has("included") && !document.has("data")) {
      findings.add(
          document, RuleId.INCLUDED_WITHOUT_DATA, "A document without data cannot have included");
    }
    for (Node member : document.members()) {
      member(member);
    }
    if (findings.prose) {
      new CompoundChecks(findings).document(document, kind == DocumentKind.RELATIONSHIP);
      new OperationChecks(findings).document(document);
      new LocalIdChecks(findings).operations(document.items(Syntax.OPERATIONS));
    }
  }

  private void member(Node member) {
    if (member.name.equals("data")) {
      data(member);
    } else if (member.name.equals("meta")) {
      findings.meta(member);
    } else if (member.name.equals("jsonapi")) {
      jsonapi(member);
    } else if (kind != DocumentKind.RESPONSE && !findings.prose) {
      findings.other(member, "A request");
    } else if (member.name.equals("links")) {
      links.links(member, LinkChecks.OF_DOCUMENT);
    } else if (member.name.equals("included")) {
      if (findings.expect(member, Kind.ARRAY)) {
        resources(member);
      }
    } else if (member.name.equals("errors")) {
      errors(member);
    } else {
      findings.other(member, "A document");
    }
  }

  private void data(Node data) {
    if (kind == DocumentKind.RELATIONSHIP) {
      resources.linkage(data);
    } else if (kind != DocumentKind.RESPONSE) {
      resources.resource(data, kind == DocumentKind.CREATE);
    } else if (data.is(Kind.OBJECT) || data.is(Kind.ARRAY) || data.is(Kind.NULL)) {
      resources(data);
    } else {
      findings.wrongType(data, "a resource, an array of them or null");
    }
  }

  private void resources(Node node) {
    for (Node resource : node.items()) {
      resources.resource(resource, kind != DocumentKind.RESPONSE);
    }
    findings.unique(node.items());
  }

  private void jsonapi(Node jsonapi) {
    findings.expect(jsonapi, Kind.OBJECT);
    for (Node member : jsonapi.members()) {
      if (member.name.equals("version")) {
        findings.expect(member, Kind.STRING);
      } else if (member.name.equals("meta")) {
        findings.meta(member);
      } else if (!member.name.equals("ext") && !member.name.equals("profile")) {
        findings.other(member, "The jsonapi object");
      } else if (findings.expect(member, Kind.ARRAY)) {
        for (Node uri : member.items()) {
          findings.uri(uri, false);
        }
        findings.unique(member.items());
      }
    }
  }

  private void errors(Node errors) {
    if (!findings.expect(errors, Kind.ARRAY)) {
      return;
    }
    for (Node error : errors.items()) {
      if (findings.expect(error, Kind.OBJECT)) {
        findings.require(
            error,
            "An error",
            "id",
            "links",
            "status",
            "code",
            "title",
            "detail",
            "source",
            "meta");
        for (Node member : error.members()) {
          errorMember(member);
        }
      }
    }
    findings.unique(errors.items());
  }

  private void errorMember(Node member) {
    switch (member.name) {
      case "id":
      case "status":
      case "code":
      case "title":
      case "detail":
        findings.expect(member, Kind.STRING);
        break;
      case "links":
        links.links(member, LinkChecks.OF_ERROR);
        break;
      case "meta":
        findings.meta(member);
        break;
      case "source":
        source(member);
        break;
      default:
        // The schema has no @-members here, though the prose has them everywhere.
        if (!findings.prose || !findings.isForeign(member.name)) {
          findings.unknown(member, "An error");
        }
    }
  }

  private void source(Node source) {
    findings.expect(source, Kind.OBJECT);
    for (Node member : source.members()) {
      if (member.name.equals("pointer")) {
        if (findings.expect(member, Kind.STRING)
            && !Syntax.isJsonPointer(member.value.asString())) {
          findings.add(
              member,
              RuleId.JSON_POINTER,
              Violations.excerpt(member.value) + " is not a JSON Pointer (RFC 6901)");
        }
      } else if (member.name.equals("parameter") || member.name.equals("header")) {
        findings.expect(member, Kind.STRING);
      } else if (findings.prose) {
        findings.other(member, "The source of an error");
      }
    }
  }
}
