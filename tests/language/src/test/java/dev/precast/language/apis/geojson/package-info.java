/** GeoJSON, by RFC 7946. */
@JsonPackage(stripPrefixes = false)
package dev.precast.language.apis.geojson;

import dev.precast.annotation.JsonPackage;
