package dev.precast.jsonapi.impl.model;

import dev.precast.internal.Name;
import dev.precast.jsonapi.impl.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The text around the id of a compact identifier. A server writes all the identifiers of one
 * relationship alike, so the form of one usually reads the next in two comparisons.
 */
public final class IdentifierForm {
  private static final int LONGEST_TYPE = 64;

  public final String type;

  /** The same with the two members in the other order, or null if this is the second form. */
  public final @Nullable IdentifierForm other;

  public final Name before;
  public final Name after;

  private IdentifierForm(String type, boolean idFirst, @Nullable IdentifierForm other) {
    String member = "\"type\":\"" + type + "\"";
    String opening = "{" + (idFirst ? "" : member + ",") + "\"id\":\"";
    String closing = "\"" + (idFirst ? "," + member : "") + "}";
    this.type = type;
    this.other = other;
    this.before = Name.verbatim(opening);
    this.after = Name.verbatim(closing);
  }

  /** Returns null for a type that would need escapes, or is too long to keep. */
  public static @Nullable IdentifierForm of(String type, boolean idFirst) {
    return type.length() <= LONGEST_TYPE && Syntax.consistsOf(type, "-_.:/ ")
        ? new IdentifierForm(type, idFirst, new IdentifierForm(type, !idFirst, null))
        : null;
  }
}
