package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** The kind of thing that a source is. */
@JsonScalar
public final class ResourceType extends Term {
  private static final Vocabulary<ResourceType> KNOWN = new Vocabulary<>(ResourceType::new);

  public static final ResourceType COLLECTION = KNOWN.define("Collection");
  public static final ResourceType DIGITAL_ARTIFACT = KNOWN.define("DigitalArtifact");
  public static final ResourceType PHYSICAL_ARTIFACT = KNOWN.define("PhysicalArtifact");
  public static final ResourceType RECORD = KNOWN.define("Record");

  private ResourceType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static ResourceType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<ResourceType> known() {
    return KNOWN.terms();
  }
}
