package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The application by which a researcher got access to a resource. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResourceProposal extends Extensible {
  /** Returns the title. */
  @Nullable ActivityTitle title();

  /** Returns the organizations that granted it. */
  @JsonDefault
  default ResourceHosts hosts() {
    return ResourceHostsJson.builder().build();
  }

  /** Returns the identifiers, which are empty if the JSON has none. */
  @JsonDefault
  default ExternalIds externalIds() {
    return ExternalIdsJson.builder().build();
  }

  /** Returns when the access began. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate startDate();

  /** Returns when the access ends. */
  @JsonUsing(PartialDate.Codec.class)
  @Nullable PartialDate endDate();

  /** Returns the address of a page about the proposal. */
  @JsonWrapped(orBare = true)
  @Nullable String url();
}
