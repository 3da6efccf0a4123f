package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonSubtypes;

/** A whole manifest or response. */
@JsonSubtypes(discriminator = "kind")
sealed interface Resource permits Deployment, Pod, ServiceList {
  String apiVersion();
}
