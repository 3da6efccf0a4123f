package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.Qualifier;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import dev.precast.gedcomx.vocabulary.QualifierName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Facts about an uploaded file, such as a photo or a story. */
@JsonModel
public interface ArtifactMetadata extends Node {
  /** Returns the name that the file was uploaded with. */
  @Nullable String filename();

  /** Returns the kinds that the artifact is of. */
  List<Qualifier> qualifiers();

  /** Returns an image's width. */
  @Nullable Integer width();

  /** Returns an image's height. */
  @Nullable Integer height();

  /** Returns the size in bytes. */
  @Nullable Long size();

  /** Returns how far the artifact's screening has come. */
  @Nullable FamilySearchTerm screeningState();

  /** Returns whether the current user may edit the artifact. */
  @Nullable Boolean editable();

  /** Returns whether a qualifier names a kind, such as {@link FamilySearchTerm#PHOTO}. */
  default boolean hasQualifier(FamilySearchTerm kind) {
    QualifierName name = QualifierName.of(kind.value());
    return qualifiers().stream().anyMatch(qualifier -> name.equals(qualifier.name()));
  }
}
