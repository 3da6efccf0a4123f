/** GitHub's webhooks for issues and pushes. */
@JsonPackage(
    naming = Naming.SNAKE_CASE,
    enumNaming = Naming.SNAKE_CASE,
    unknown = Unknown.REJECT,
    stripPrefixes = false)
package dev.precast.language.apis.github;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
