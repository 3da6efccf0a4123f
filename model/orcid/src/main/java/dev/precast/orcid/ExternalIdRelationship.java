package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How an external identifier relates to what it is attached to. Any text is kept as it came, so
 * compare with {@code equals}: API 2.x's {@code "SELF"} equals {@link #SELF} and is another object.
 */
@JsonScalar
public final class ExternalIdRelationship extends Term {
  /** It names the thing itself. */
  public static final ExternalIdRelationship SELF = new ExternalIdRelationship("self");

  /** It names a whole that the thing is part of. */
  public static final ExternalIdRelationship PART_OF = new ExternalIdRelationship("part-of");

  /** It names the thing's funding. */
  public static final ExternalIdRelationship FUNDED_BY = new ExternalIdRelationship("funded-by");

  /** It names another version of the thing. */
  public static final ExternalIdRelationship VERSION_OF = new ExternalIdRelationship("version-of");

  private static final ExternalIdRelationship[] KNOWN = {SELF, PART_OF, FUNDED_BY, VERSION_OF};

  private ExternalIdRelationship(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ExternalIdRelationship of(String value) {
    ExternalIdRelationship known = find(KNOWN, value);
    return known != null ? known : new ExternalIdRelationship(value);
  }

  /** Returns the terms that ORCID's schema defines. */
  public static List<ExternalIdRelationship> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
