package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue.Kind;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.impl.Syntax;

/** Validates the members of the Atomic Operations extension. */
final class OperationChecks {
  private final Findings findings;
  private final ResourceChecks requests;
  private final ResourceChecks responses;

  OperationChecks(Findings findings) {
    this.findings = findings;
    this.requests = new ResourceChecks(findings, DocumentKind.OPERATIONS);
    this.responses = new ResourceChecks(findings, DocumentKind.RESPONSE);
  }

  void document(Node document) {
    findings.exclude(document, Syntax.OPERATIONS, Syntax.RESULTS);
    for (String name : new String[] {Syntax.OPERATIONS, Syntax.RESULTS}) {
      Node array = document.get(name);
      if (array == null || !findings.expect(array, Kind.ARRAY)) {
        continue;
      }
      findings.exclude(document, name, "data");
      findings.exclude(document, name, "errors");
      if (array.value.asArray().isEmpty()) {
        findings.add(array, RuleId.OPERATION, name + " cannot be empty");
      }
      for (Node item : array.items()) {
        if (!findings.expect(item, Kind.OBJECT)) {
          continue;
        }
        if (name.equals(Syntax.OPERATIONS)) {
          operation(item);
        } else {
          result(item);
        }
      }
    }
  }

  private void operation(Node operation) {
    findings.require(operation, "An operation", "op");
    findings.exclude(operation, "ref", "href");
    for (Node member : operation.members()) {
      switch (member.name) {
        case "op":
          if (findings.expect(member, Kind.STRING)) {
            code(member, operation);
          }
          break;
        case "ref":
          ref(member);
          break;
        case "href":
          findings.uri(member, true);
          break;
        case "data":
          data(member, operation);
          break;
        case "meta":
          findings.meta(member);
          break;
        default:
          findings.other(member, "An operation");
      }
    }
  }

  private void code(Node op, Node operation) {
    String code = op.value.asString();
    boolean removes = code.equals("remove");
    if (!removes && !code.equals("add") && !code.equals("update")) {
      findings.add(
          op,
          RuleId.OPERATION,
          Violations.excerpt(op.value) + " is not one of add, update and remove");
    } else if (!removes || targetsRelationship(operation)) {
      findings.require(operation, "This operation", "data");
    } else {
      findings.require(operation, "An operation that removes", "ref", "href");
    }
  }

  private void ref(Node ref) {
    if (!findings.expect(ref, Kind.OBJECT)) {
      return;
    }
    findings.require(ref, "A ref", "type");
    findings.require(ref, "A ref", "id", "lid");
    findings.exclude(ref, "id", "lid");
    for (Node member : ref.members()) {
      if (!member.name.equals("relationship")) {
        requests.identifierMember(member, "A ref");
      } else if (findings.expect(member, Kind.STRING)) {
        findings.name(member, member.value.asString());
      }
    }
  }

  private void data(Node data, Node operation) {
    boolean updates = "update".equals(operation.string("op"));
    // An href does not say what it leads to, so there the shape of the data decides.
    if (targetsRelationship(operation) || (operation.has("href") && !data.is(Kind.OBJECT))) {
      if (updates || findings.expect(data, Kind.ARRAY)) {
        requests.linkage(data);
      }
    } else {
      requests.resource(data, true);
      if (updates && data.is(Kind.OBJECT)) {
        findings.require(data, "A resource to update", "id", "lid");
      }
    }
  }

  private static boolean targetsRelationship(Node operation) {
    Node ref = operation.get("ref");
    return ref != null && ref.has("relationship");
  }

  private void result(Node result) {
    for (Node member : result.members()) {
      if (member.name.equals("data")) {
        for (Node resource : member.items()) {
          responses.resource(resource, false);
        }
      } else if (member.name.equals("meta")) {
        findings.meta(member);
      } else {
        findings.other(member, "A result");
      }
    }
  }
}
