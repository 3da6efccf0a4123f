package dev.precast.language.apis.kubernetes;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
non-sealed interface Pod extends Resource {
  ObjectMeta metadata();

  Spec spec();

  @JsonExtras
  Map<String, JsonValue> unknownFields();

  @JsonModel
  interface Spec {
    List<Volume> volumes();

    List<Container> initContainers();

    List<Container> containers();

    List<Container.Ephemeral> ephemeralContainers();

    @Nullable String restartPolicy();

    @Nullable Long terminationGracePeriodSeconds();

    @Nullable Long activeDeadlineSeconds();

    @Nullable String dnsPolicy();

    Map<String, String> nodeSelector();

    @Nullable String serviceAccountName();

    @Nullable String serviceAccount();

    @Nullable Boolean automountServiceAccountToken();

    @Nullable String nodeName();

    @Nullable Boolean hostNetwork();

    @Nullable Boolean hostPID();

    @Nullable Boolean hostIPC();

    @Nullable Boolean shareProcessNamespace();

    SecurityContext.@Nullable OfPod securityContext();

    List<Named> imagePullSecrets();

    @Nullable String hostname();

    @Nullable String subdomain();

    @Nullable Affinity affinity();

    @Nullable String schedulerName();

    List<Toleration> tolerations();

    List<HostAlias> hostAliases();

    @Nullable String priorityClassName();

    @Nullable Integer priority();

    @Nullable DnsConfig dnsConfig();

    List<ReadinessGate> readinessGates();

    @Nullable String runtimeClassName();

    @Nullable Boolean enableServiceLinks();

    @Nullable String preemptionPolicy();

    Map<String, Quantity> overhead();

    List<SpreadConstraint> topologySpreadConstraints();

    @Nullable Boolean setHostnameAsFQDN();

    @Nullable Named os();

    @Nullable Boolean hostUsers();

    List<Named> schedulingGates();

    List<ResourceClaim> resourceClaims();

    Container.@Nullable Resources resources();

    @Nullable String hostnameOverride();

    @Nullable SchedulingGroup schedulingGroup();

    List<EvictionResponder> evictionResponders();

    @JsonExtras
    Map<String, JsonValue> unknownFields();
  }

  @JsonModel
  interface Toleration {
    @Nullable String key();

    @Nullable String operator();

    @Nullable String value();

    @Nullable String effect();

    @Nullable Long tolerationSeconds();
  }

  @JsonModel
  interface HostAlias {
    String ip();

    List<String> hostnames();
  }

  @JsonModel
  interface DnsConfig {
    List<String> nameservers();

    List<String> searches();

    List<DnsOption> options();
  }

  @JsonModel
  interface DnsOption {
    String name();

    @Nullable String value();
  }

  @JsonModel
  interface ReadinessGate {
    String conditionType();
  }

  @JsonModel
  interface SpreadConstraint {
    int maxSkew();

    String topologyKey();

    String whenUnsatisfiable();

    @Nullable LabelSelector labelSelector();

    @Nullable Integer minDomains();

    @Nullable String nodeAffinityPolicy();

    @Nullable String nodeTaintsPolicy();

    List<String> matchLabelKeys();
  }

  @JsonModel
  interface ResourceClaim {
    String name();

    @Nullable String resourceClaimName();

    @Nullable String resourceClaimTemplateName();
  }

  @JsonModel
  interface SchedulingGroup {
    @Nullable String podGroupName();
  }

  @JsonModel
  interface EvictionResponder {
    String name();

    @Nullable Integer priority();
  }
}
