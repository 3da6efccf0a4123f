package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A link to a page about the researcher. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResearcherUrl extends PutItem {
  /** Returns the link's label. The schema requires one, but real responses often have none. */
  @Nullable String urlName();

  /** Returns the address as the researcher typed it, which need not be a valid URI. */
  @JsonWrapped
  String url();

  @Override
  @Nullable Visibility visibility();

  @Override
  @Nullable String path();

  @Override
  @Nullable Long putCode();

  @Override
  @Nullable Long displayIndex();
}
