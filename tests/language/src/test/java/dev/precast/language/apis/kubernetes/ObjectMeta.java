package dev.precast.language.apis.kubernetes;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
interface ObjectMeta {
  @Nullable String name();

  @Nullable String generateName();

  @Nullable String namespace();

  @Nullable String selfLink();

  @Nullable String uid();

  @Nullable String resourceVersion();

  @Nullable Long generation();

  @Nullable Timestamp creationTimestamp();

  @Nullable Timestamp deletionTimestamp();

  @Nullable Long deletionGracePeriodSeconds();

  Map<String, String> labels();

  Map<String, String> annotations();

  List<OwnerReference> ownerReferences();

  List<String> finalizers();

  List<ManagedFields> managedFields();

  @Nullable String clusterName();

  @Nullable Initializers initializers();

  @JsonExtras
  Map<String, JsonValue> unknownFields();

  /** A time as it was written: RFC 3339 from a server, but {@code 2017-11-01 13:21:22 UTC} too. */
  @JsonScalar
  record Timestamp(String value) {
    Instant toInstant() {
      return Instant.parse(value.replace(" UTC", "Z").replace(' ', 'T'));
    }
  }

  @JsonModel
  interface OwnerReference {
    String apiVersion();

    String kind();

    String name();

    String uid();

    @Nullable Boolean controller();

    @Nullable Boolean blockOwnerDeletion();
  }

  @JsonModel
  interface ManagedFields {
    @Nullable String manager();

    @Nullable String operation();

    @Nullable String apiVersion();

    @Nullable Instant time();

    @Nullable String fieldsType();

    @Nullable JsonValue fieldsV1();

    @Nullable String subresource();
  }

  @JsonModel
  interface Initializers {
    List<Named> pending();
  }
}
