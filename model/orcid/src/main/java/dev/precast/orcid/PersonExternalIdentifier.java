package dev.precast.orcid;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The researcher's identifier in another system, such as Scopus. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface PersonExternalIdentifier extends PutItem {
  /** Returns the name of the system, such as {@code "Scopus Author ID"}. */
  String externalIdType();

  /** Returns the identifier. */
  String externalIdValue();

  /** Returns ORCID's normal form of the identifier. */
  @Nullable ExternalIdNormalized externalIdNormalized();

  /** Returns why there is no normal form, as an object whose members the schema leaves open. */
  @Nullable JsonValue externalIdNormalizedError();

  /** Returns the address of the researcher's page in that system. */
  @JsonWrapped
  @Nullable String externalIdUrl();

  /** Returns how the identifier relates to the researcher. */
  @Nullable ExternalIdRelationship externalIdRelationship();

  @Override
  @Nullable Visibility visibility();

  @Override
  @Nullable String path();

  @Override
  @Nullable Long putCode();

  @Override
  @Nullable Long displayIndex();
}
