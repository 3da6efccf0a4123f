/** The data of Google Cloud's events, in protobuf's JSON mapping, which omits default values. */
@JsonPackage(unknown = Unknown.REJECT, stripPrefixes = false)
package dev.precast.language.apis.google;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Unknown;
