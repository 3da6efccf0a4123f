/**
 * Kubernetes' deployments, pods and services, with the members of old versions too.
 *
 * <p>The API's sets of names, such as the restart policies, are strings in its schema, and so here.
 * Its server only warns of a field that it does not know, so handwritten manifests have some. The
 * few models in which the corpus has them keep them; the others refuse them.
 */
@JsonPackage(unknown = Unknown.REJECT, stripPrefixes = false)
package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Unknown;
