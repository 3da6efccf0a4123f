package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Another name that the researcher is known by. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OtherName extends PutItem {
  /** Returns the name. */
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
