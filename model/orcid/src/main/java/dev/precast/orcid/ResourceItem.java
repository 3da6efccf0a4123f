package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** One thing that a researcher was allowed to use. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResourceItem extends Extensible {
  /** Returns the name. */
  @Nullable String resourceName();

  /** Returns what kind of thing it is. */
  @Nullable ResourceItemType resourceType();

  /** Returns the organizations that run it. */
  @JsonDefault
  default ResourceHosts hosts() {
    return ResourceHostsJson.builder().build();
  }

  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns the address of a page about the resource. */
  @JsonWrapped(orBare = true)
  @Nullable String url();
}
