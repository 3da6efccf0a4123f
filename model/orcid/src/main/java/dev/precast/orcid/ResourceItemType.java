package dev.precast.orcid;

import dev.precast.annotation.JsonScalar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A kind of research resource. Any text is kept as it came, so compare with {@code equals}, as for
 * {@link Visibility}.
 */
@JsonScalar
public final class ResourceItemType extends Term {
  /** Objects or data that are kept for study. */
  public static final ResourceItemType COLLECTIONS = new ResourceItemType("collections");

  /** Instruments and other hardware. */
  public static final ResourceItemType EQUIPMENT = new ResourceItemType("equipment");

  /** Buildings, ships and other facilities. */
  public static final ResourceItemType INFRASTRUCTURES = new ResourceItemType("infrastructures");

  /** Work that is done for the researcher, such as an analysis. */
  public static final ResourceItemType SERVICES = new ResourceItemType("services");

  private static final ResourceItemType[] KNOWN = {
    COLLECTIONS, EQUIPMENT, INFRASTRUCTURES, SERVICES
  };

  private ResourceItemType(String value) {
    super(value);
  }

  /** Returns the constant that is spelled so, or else a new value that keeps the text. */
  public static ResourceItemType of(String value) {
    ResourceItemType known = find(KNOWN, value);
    return known != null ? known : new ResourceItemType(value);
  }

  /** Returns the constants. */
  public static List<ResourceItemType> known() {
    return Collections.unmodifiableList(Arrays.asList(KNOWN));
  }

  /** Returns the text that stands in JSON. */
  @Override
  public String value() {
    return super.value();
  }
}
