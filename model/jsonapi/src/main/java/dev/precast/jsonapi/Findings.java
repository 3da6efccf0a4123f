package dev.precast.jsonapi;

import dev.precast.JsonValue.Kind;
import dev.precast.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The violations of one validation, and the checks that every part of a document needs. */
final class Findings {
  // Every violation below a very long path repeats it, so listing them all would not be linear.
  private static final int LONG_POINTER = 250;
  private static final int LONG_POINTERS_TOGETHER = 1_000_000;

  /** Whether the prose is the judge, and not the schemas. */
  final boolean prose;

  private final List<Violation> violations = new ArrayList<>();
  private long longPointers;

  Findings(boolean prose) {
    this.prose = prose;
  }

  List<Violation> violations() {
    return Collections.unmodifiableList(violations);
  }

  void add(Node at, Rule rule, String message) {
    boolean isLong = at.pointerLength > LONG_POINTER;
    if (!isLong || longPointers < LONG_POINTERS_TOGETHER) {
      String pointer = at.pointer();
      longPointers += isLong ? pointer.length() : 0;
      violations.add(new Violation(pointer, rule.id(), message));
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
        Rule.VALUE_TYPE,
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
    add(object, Rule.REQUIRED_MEMBER, what + " must have " + needed);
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
          Rule.EXCLUSIVE_MEMBERS,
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
    add(member, Rule.UNKNOWN_MEMBER, what + " cannot have the member " + Quotes.of(member.name));
  }

  void name(Node at, String name) {
    if (!Syntax.isMemberName(name, prose)) {
      String allowed =
          prose
              ? "letters, digits and non-ASCII characters, with '-', '_' and spaces between them"
              : "ASCII letters and digits, with '-' and '_' between them";
      add(
          at,
          Rule.MEMBER_NAME,
          Quotes.of(name) + " is not a legal name, which has only " + allowed);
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
      add(node, Rule.URI, Quotes.bare(node.value) + " is not " + expected + " (RFC 3986)");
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
        add(item, Rule.REPEATED_ITEM, "This item is equal to " + first.shortPointer());
      }
    }
  }
}
