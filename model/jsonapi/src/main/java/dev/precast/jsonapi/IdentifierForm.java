package dev.precast.jsonapi;

import dev.precast.internal.Name;
import org.jspecify.annotations.Nullable;

/**
 * The text around the id of a compact identifier. A server writes all the identifiers of one
 * relationship alike, so the form of one usually reads the next in two comparisons.
 */
final class IdentifierForm {
  private static final int LONGEST_TYPE = 64;

  final String type;
  final boolean idFirst;

  // Around the id of an identifier alone, and of one that is all that its relationship has.
  final Name before;
  final Name after;
  final Name beforeInRelationship;
  final Name afterInRelationship;

  private IdentifierForm(String type, boolean idFirst) {
    String member = "\"type\":\"" + type + "\"";
    String opening = "{" + (idFirst ? "" : member + ",") + "\"id\":\"";
    String closing = "\"" + (idFirst ? "," + member : "") + "}";
    this.type = type;
    this.idFirst = idFirst;
    this.before = Name.verbatim(opening);
    this.after = Name.verbatim(closing);
    this.beforeInRelationship = Name.verbatim("{\"data\":" + opening);
    this.afterInRelationship = Name.verbatim(closing + "}");
  }

  /** Returns null for a type that would need escapes, or is too long to keep. */
  static @Nullable IdentifierForm of(String type, boolean idFirst) {
    return type.length() <= LONGEST_TYPE && Syntax.consistsOf(type, "-_.:/ ")
        ? new IdentifierForm(type, idFirst)
        : null;
  }
}
