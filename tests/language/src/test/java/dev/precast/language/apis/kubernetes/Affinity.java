package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a pod must run, and where it had better. */
@JsonModel
interface Affinity {
  @Nullable ToNodes nodeAffinity();

  @Nullable ToPods podAffinity();

  @Nullable ToPods podAntiAffinity();

  @JsonModel
  interface ToNodes {
    @JsonMember("requiredDuringSchedulingIgnoredDuringExecution")
    @Nullable NodeSelector required();

    @JsonMember("preferredDuringSchedulingIgnoredDuringExecution")
    List<WeightedNodeTerm> preferred();
  }

  @JsonModel
  interface NodeSelector {
    List<NodeTerm> nodeSelectorTerms();
  }

  @JsonModel
  interface NodeTerm {
    List<LabelSelector.Requirement> matchExpressions();

    List<LabelSelector.Requirement> matchFields();
  }

  @JsonModel
  interface WeightedNodeTerm {
    int weight();

    NodeTerm preference();
  }

  @JsonModel
  interface ToPods {
    @JsonMember("requiredDuringSchedulingIgnoredDuringExecution")
    List<PodTerm> required();

    @JsonMember("preferredDuringSchedulingIgnoredDuringExecution")
    List<WeightedPodTerm> preferred();
  }

  @JsonModel
  interface PodTerm {
    @Nullable LabelSelector labelSelector();

    List<String> namespaces();

    String topologyKey();

    @Nullable LabelSelector namespaceSelector();

    List<String> matchLabelKeys();

    List<String> mismatchLabelKeys();
  }

  @JsonModel
  interface WeightedPodTerm {
    int weight();

    PodTerm podAffinityTerm();
  }
}
