package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue.Kind;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Syntax;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Validates links objects and links. */
final class LinkChecks {
  static final List<String> OF_DOCUMENT =
      Arrays.asList("self", "related", "describedby", "first", "last", "prev", "next");
  static final List<String> OF_RESOURCE = Collections.singletonList("self");
  static final List<String> OF_RELATIONSHIP =
      Arrays.asList("self", "related", "first", "last", "prev", "next");
  static final List<String> OF_ERROR = Arrays.asList("about", "type");

  private final Findings findings;

  LinkChecks(Findings findings) {
    this.findings = findings;
  }

  void links(Node links, List<String> names) {
    if (!findings.expect(links, Kind.OBJECT)) {
      return;
    }
    for (Node link : links.members()) {
      if (!names.contains(link.name)) {
        findings.other(link, "This links object");
      } else if (!link.value.isNull() || !Syntax.PAGINATION.contains(link.name)) {
        link(link);
      }
    }
  }

  private void link(Node link) {
    if (link.is(Kind.STRING)) {
      findings.uri(link, findings.prose);
    } else if (link.is(Kind.OBJECT)) {
      findings.require(link, "A link object", "href");
      for (Node member : link.members()) {
        linkMember(member);
      }
    } else if (!findings.prose || !link.value.isNull()) {
      findings.wrongType(link, "a string or a link object");
    }
  }

  private void linkMember(Node member) {
    switch (member.name) {
      case "href":
        findings.uri(member, findings.prose);
        break;
      case "describedby":
        link(member);
        break;
      case "meta":
        findings.meta(member);
        break;
      case "title":
      case "type":
        findings.expect(member, Kind.STRING);
        break;
      case "rel":
        if (isProseString(member) && !Syntax.isLinkRelation(member.value.asString())) {
          findings.add(
              member,
              RuleId.LINK_RELATION,
              Violations.excerpt(member.value) + " is not a link relation type (RFC 8288)");
        }
        break;
      case "hreflang":
        if (findings.prose && member.is(Kind.ARRAY)) {
          for (Node language : member.items()) {
            language(language);
          }
        } else {
          language(member);
        }
        break;
      default:
        if (findings.prose) {
          findings.other(member, "A link object");
        }
    }
  }

  private void language(Node tag) {
    if (isProseString(tag) && !Syntax.isLanguageTag(tag.value.asString())) {
      findings.add(
          tag,
          RuleId.LANGUAGE_TAG,
          Violations.excerpt(tag.value) + " is not a language tag (RFC 5646)");
    }
  }

  /** Expects a string, whose content only the prose restricts. */
  private boolean isProseString(Node node) {
    return findings.expect(node, Kind.STRING) && findings.prose;
  }
}
