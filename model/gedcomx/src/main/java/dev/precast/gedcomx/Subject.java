package dev.precast.gedcomx;

import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonDefault;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import java.util.List;
import java.util.Map;

/** A conclusion with an identity of its own, such as a person or a place. */
public interface Subject extends Conclusion, Identified {
  /** Returns whether this records what a single source says, right or wrong. */
  @JsonDefault
  default boolean extracted() {
    return false;
  }

  /** Returns the other subjects, of the same type, that support this one. */
  List<EvidenceReference> evidence();

  /** Returns the photos and recordings that illustrate this subject. */
  List<SourceReference> media();

  @Override
  @IdentifierMap
  Map<IdentifierType, List<String>> identifiers();
}
