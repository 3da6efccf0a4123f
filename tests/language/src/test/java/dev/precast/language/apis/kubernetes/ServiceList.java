package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
non-sealed interface ServiceList extends Resource {
  ListMeta metadata();

  List<Service> items();

  @JsonModel
  interface ListMeta {
    @Nullable String selfLink();

    @Nullable String resourceVersion();

    @JsonMember("continue")
    @Nullable String continueToken();

    @Nullable Long remainingItemCount();
  }

  @JsonModel
  interface Service {
    ObjectMeta metadata();

    Spec spec();

    @Nullable Status status();
  }

  @JsonModel
  interface Spec {
    @Nullable String type();

    List<Port> ports();

    Map<String, String> selector();

    @Nullable String clusterIP();

    @Nullable String portalIP();

    List<String> externalIPs();

    @Nullable String sessionAffinity();
  }

  @JsonModel
  interface Port {
    @Nullable String name();

    @Nullable String protocol();

    int port();

    @Nullable IntOrString targetPort();

    @Nullable Integer nodePort();
  }

  @JsonModel
  interface Status {
    @Nullable LoadBalancer loadBalancer();
  }

  @JsonModel
  interface LoadBalancer {
    List<Ingress> ingress();
  }

  @JsonModel
  interface Ingress {
    @Nullable String ip();

    @Nullable String hostname();
  }
}
