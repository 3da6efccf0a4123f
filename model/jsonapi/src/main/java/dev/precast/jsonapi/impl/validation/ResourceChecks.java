package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue.Kind;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.DocumentKind;

/** Validates resource objects, their relationships and resource identifiers. */
final class ResourceChecks {
  private final Findings findings;
  private final LinkChecks links;
  private final DocumentKind kind;

  /** The schemas allow links only in responses; the prose does not mind them in requests. */
  private final boolean allowsLinks;

  ResourceChecks(Findings findings, DocumentKind kind) {
    this.findings = findings;
    this.links = new LinkChecks(findings);
    this.kind = kind;
    this.allowsLinks = findings.prose || kind == DocumentKind.RESPONSE;
  }

  /** Checks a resource object, which needs no id if it may be new. */
  void resource(Node resource, boolean mayBeNew) {
    if (!findings.expect(resource, Kind.OBJECT)) {
      return;
    }
    findings.require(resource, "A resource", "type");
    if (!mayBeNew) {
      findings.require(resource, "A resource", "id");
    }
    for (Node member : resource.members()) {
      if (member.name.equals("attributes")) {
        attributes(member);
      } else if (member.name.equals("relationships")) {
        relationships(member, resource);
      } else if (member.name.equals("links") && allowsLinks) {
        links.links(member, LinkChecks.OF_RESOURCE);
      } else if (member.name.equals("lid") && !mayBeNew && !findings.prose) {
        findings.unknown(member, "A resource that is not new");
      } else {
        identifierMember(member, "This resource");
      }
    }
  }

  void linkage(Node data) {
    if (data.is(Kind.OBJECT) || data.is(Kind.ARRAY) || data.is(Kind.NULL)) {
      for (Node identifier : data.items()) {
        identifier(identifier);
      }
    } else {
      findings.wrongType(data, "a resource identifier, an array of them or null");
    }
  }

  private void identifier(Node identifier) {
    if (!findings.expect(identifier, Kind.OBJECT)) {
      return;
    }
    findings.require(identifier, "A resource identifier", "type");
    if (findings.prose && kind == DocumentKind.RESPONSE) {
      findings.require(identifier, "A resource identifier in a response", "id");
    } else {
      findings.require(identifier, "A resource identifier", "id", "lid");
    }
    if (!findings.prose) {
      findings.exclude(identifier, "id", "lid");
    }
    for (Node member : identifier.members()) {
      identifierMember(member, "A resource identifier");
    }
  }

  void identifierMember(Node member, String owner) {
    switch (member.name) {
      case "type":
        if (findings.expect(member, Kind.STRING)) {
          findings.name(member, member.value.asString());
        }
        break;
      case "id":
      case "lid":
        findings.expect(member, Kind.STRING);
        break;
      case "meta":
        findings.meta(member);
        break;
      default:
        findings.other(member, owner);
    }
  }

  private void attributes(Node attributes) {
    if (findings.expect(attributes, Kind.OBJECT)) {
      for (Node attribute : attributes.members()) {
        if (!findings.isForeign(attribute.name)) {
          fieldName(attribute);
        }
      }
    }
  }

  private void relationships(Node relationships, Node resource) {
    if (!findings.expect(relationships, Kind.OBJECT)) {
      return;
    }
    Node attributes = resource.get("attributes");
    for (Node relationship : relationships.members()) {
      if (findings.isForeign(relationship.name)) {
        continue;
      }
      fieldName(relationship);
      if (findings.prose && attributes != null && attributes.has(relationship.name)) {
        findings.add(
            relationship,
            RuleId.FIELD_CONFLICT,
            Violations.quote(relationship.name) + " is both an attribute and a relationship");
      }
      if (findings.expect(relationship, Kind.OBJECT)) {
        relationship(relationship);
      }
    }
  }

  private void fieldName(Node field) {
    if (field.name.equals("type") || field.name.equals("id")) {
      findings.add(field, RuleId.RESERVED_FIELD, "A field cannot be called " + field.name);
    }
    findings.name(field, field.name);
  }

  private void relationship(Node relationship) {
    if (kind == DocumentKind.RESPONSE) {
      findings.requireOrExtension(relationship, "A relationship", "data", "links", "meta");
    } else {
      findings.require(relationship, "A relationship in a request", "data");
    }
    for (Node member : relationship.members()) {
      if (member.name.equals("data")) {
        linkage(member);
      } else if (member.name.equals("meta")) {
        findings.meta(member);
      } else if (member.name.equals("links") && allowsLinks) {
        links.links(member, LinkChecks.OF_RELATIONSHIP);
        if (findings.prose && member.is(Kind.OBJECT)) {
          findings.requireOrExtension(member, "The links of a relationship", "self", "related");
        }
      } else {
        findings.other(member, "This relationship");
      }
    }
  }
}
