package dev.precast.jsonapi.impl.validation;

import dev.precast.JsonValue.Kind;
import dev.precast.Violation;
import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.IdMap;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.Uris;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The violations of one validation, and the checks that every part of a document needs. */
final class Findings {
  /** Whether the prose is the judge, and not the schemas. */
  final boolean prose;

  private final Violations violations = new Violations();

  Findings(boolean prose) {
    this.prose = prose;
  }

  List<Violation> violations() {
    return violations.toList();
  }

  void add(Node at, RuleId rule, String message) {
    boolean isLong = at.pointerLength > Violations.LONG_POINTER;
    if (violations.hasRoom(isLong)) {
      violations.add(isLong, new Violation(at.pointer(), rule.id(), message));
    }
  }

  boolean expect(Node node, Kind kind) {
    if (!node.is(kind)) {
      wrongType(node, describe(kind));
    }
    return node.is(kind);
  }

  void wrongType(Node node, String expected) {
    add(
        node,
        RuleId.VALUE_TYPE,
        "Expected " + expected + " but found " + describe(node.value.kind()));
  }

  static String describe(Kind kind) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return kind == Kind.NULL
        ? name
        : (kind == Kind.OBJECT || kind == Kind.ARRAY ? "an " : "a ") + name;
  }

  /** Requires at least one of the members. */
  void require(Node object, String what, String... members) {
    for (String member : members) {
      if (object.has(member)) {
        return;
      }
    }
    String needed =
        members.length == 1 ? "the member " + members[0] : "one of " + Arrays.toString(members);
    add(object, RuleId.REQUIRED_MEMBER, what + " must have " + needed);
  }

  /** Requires at least one of the members, or one that an extension defines. */
  void requireOrExtension(Node object, String what, String... members) {
    if (prose) {
      for (String name : object.value.asObject().keySet()) {
        if (Syntax.isExtensionMember(name)) {
          return;
        }
      }
    }
    require(object, what, members);
  }

  void exclude(Node object, String one, String other) {
    if (object.has(one) && object.has(other)) {
      add(
          object,
          RuleId.EXCLUSIVE_MEMBERS,
          "The members " + one + " and " + other + " cannot coexist");
    }
  }

  boolean isForeign(String name) {
    return Syntax.isForeign(name, prose);
  }

  /** Reports a member that its object does not define, unless it is foreign. */
  void other(Node member, String what) {
    if (!isForeign(member.name)) {
      unknown(member, what);
    }
  }

  void unknown(Node member, String what) {
    add(
        member,
        RuleId.UNKNOWN_MEMBER,
        what + " cannot have the member " + Violations.quote(member.name));
  }

  void name(Node at, String name) {
    if (!Syntax.isMemberName(name, prose)) {
      String allowed =
          prose
              ? "letters, digits and non-ASCII characters, with '-', '_' and spaces between them"
              : "ASCII letters and digits, with '-' and '_' between them";
      add(
          at,
          RuleId.MEMBER_NAME,
          Violations.quote(name) + " is not a legal name, which has only " + allowed);
    }
  }

  void meta(Node meta) {
    if (expect(meta, Kind.OBJECT)) {
      for (Node member : meta.members()) {
        if (!isForeign(member.name)) {
          name(member, member.name);
        }
      }
    }
  }

  void uri(Node node, boolean mayBeRelative) {
    if (expect(node, Kind.STRING) && !Uris.isValid(node.value.asString(), mayBeRelative)) {
      String expected = mayBeRelative ? "a URI reference" : "a URI with a scheme";
      add(node, RuleId.URI, Violations.excerpt(node.value) + " is not " + expected + " (RFC 3986)");
    }
  }

  /** The schemas' {@code uniqueItems}, which the prose does not ask for. */
  void unique(List<Node> items) {
    if (prose || items.size() < 2) {
      return;
    }
    IdMap<Node> seen = new IdMap<>();
    for (Node item : items) {
      Node first = seen.putIfAbsent("", CanonicalForm.of(item.value), item);
      if (first != null) {
        add(item, RuleId.REPEATED_ITEM, "This item is equal to " + first.shortPointer());
      }
    }
  }
}
