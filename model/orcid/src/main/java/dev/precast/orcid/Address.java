package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A country that the researcher works in. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Address extends PutItem {
  /** Returns the two-letter ISO 3166 code. */
  @JsonWrapped
  String country();

  @Override
  @Nullable Visibility visibility();

  @Override
  @Nullable String path();

  @Override
  @Nullable Long putCode();

  @Override
  @Nullable Long displayIndex();
}
