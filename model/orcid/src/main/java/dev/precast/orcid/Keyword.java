package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** A word or phrase that describes the researcher's work. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Keyword extends PutItem {
  /** Returns the text, which often lists several keywords. */
  String content();

  @Override
  @Nullable Visibility visibility();

  @Override
  @Nullable String path();

  @Override
  @Nullable Long putCode();

  @Override
  @Nullable Long displayIndex();
}
