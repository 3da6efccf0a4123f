package dev.precast.language.apis.kubernetes;

import static dev.precast.language.apis.Corpus.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KubernetesTest {
  private static <T extends Resource> T read(Class<T> type, String name, int untyped) {
    return type.cast(roundTrip(ResourceJson.CODEC, "kubernetes/" + name + ".json", untyped));
  }

  @Test
  void ofADeploymentWithEveryMemberOnlyFieldsV1IsUntyped() {
    Deployment deployment = read(Deployment.class, "apps.v1.Deployment", 3);
    Pod.Spec pod = deployment.spec().template().spec();
    assertThat(deployment.status().conditions().get(0).lastUpdateTime())
        .isEqualTo("2006-01-01T01:01:01Z");
    assertThat(pod.containers().get(0).livenessProbe().httpGet().port())
        .isEqualTo(new IntOrString.Text("portValue"));
    assertThat(pod.volumes().get(0).iscsi().lun()).isEqualTo(3);
    assertThat(pod.affinity().podAffinity().preferred().get(0).weight()).isEqualTo(1);
  }

  @Test
  void aHandwrittenDeploymentKeepsItsMistakes() {
    Deployment deployment = read(Deployment.class, "valid-deployment", 3);
    Pod.Spec pod = deployment.spec().template().spec();
    Container container = pod.containers().get(0);
    assertThat(deployment.metadata().creationTimestamp().toInstant())
        .isEqualTo("2017-11-01T13:21:22Z");
    assertThat(container.livenessProbe().httpGet().port()).isEqualTo(new IntOrString.Int(8080));
    assertThat(deployment.metadata().unknownFields()).containsOnlyKeys("ownerReference");
    assertThat(pod.unknownFields()).containsOnlyKeys("hostName");
    assertThat(container.envFrom().get(1).unknownFields()).containsOnlyKeys("fieldRef");
  }

  @Test
  void aPodKeepsItsMisplacedLabels() {
    Pod pod = read(Pod.class, "valid-pod", 1);
    assertThat(pod.spec().containers().get(0).resources().limits())
        .containsEntry("memory", new Quantity("5Mi"));
    assertThat(pod.unknownFields()).containsOnlyKeys("labels");
  }

  @Test
  void aListOfServices() {
    ServiceList list = read(ServiceList.class, "service-list", 0);
    assertThat(list.items()).hasSize(8);
    assertThat(list.items().get(0).spec().ports().get(0).targetPort())
        .isEqualTo(new IntOrString.Int(8080));
  }
}
