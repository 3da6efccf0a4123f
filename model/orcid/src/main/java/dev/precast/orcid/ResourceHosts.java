package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import java.util.List;

/** The organizations behind a proposal or a resource. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ResourceHosts extends Extensible {
  /** Returns the organizations. */
  @OneOrMany
  List<OrcidOrganization> organization();
}
