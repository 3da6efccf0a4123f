package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonModel
non-sealed interface Deployment extends Resource {
  ObjectMeta metadata();

  Spec spec();

  @Nullable Status status();

  @JsonModel
  interface Spec {
    @Nullable Integer replicas();

    @Nullable LabelSelector selector();

    Template template();

    @Nullable Strategy strategy();

    @Nullable Integer minReadySeconds();

    @Nullable Integer revisionHistoryLimit();

    @Nullable Boolean paused();

    @Nullable Integer progressDeadlineSeconds();

    @JsonWrapped("revision")
    @Nullable Long rollbackTo();
  }

  @JsonModel
  interface Template {
    @Nullable ObjectMeta metadata();

    Pod.Spec spec();
  }

  @JsonModel
  interface Strategy {
    @Nullable String type();

    @Nullable RollingUpdate rollingUpdate();
  }

  @JsonModel
  interface RollingUpdate {
    @Nullable IntOrString maxUnavailable();

    @Nullable IntOrString maxSurge();
  }

  @JsonModel
  interface Status {
    @Nullable Long observedGeneration();

    @Nullable Integer replicas();

    @Nullable Integer updatedReplicas();

    @Nullable Integer readyReplicas();

    @Nullable Integer availableReplicas();

    @Nullable Integer unavailableReplicas();

    @Nullable Integer terminatingReplicas();

    List<Condition> conditions();

    @Nullable Integer collisionCount();
  }

  @JsonModel
  interface Condition {
    String type();

    String status();

    @Nullable Instant lastUpdateTime();

    @Nullable Instant lastTransitionTime();

    @Nullable String reason();

    @Nullable String message();
  }
}
