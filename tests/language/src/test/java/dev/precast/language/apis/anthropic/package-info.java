/** Anthropic's streamed messages. */
@JsonPackage(
    naming = Naming.SNAKE_CASE,
    enumNaming = Naming.SNAKE_CASE,
    unknown = Unknown.REJECT,
    stripPrefixes = false)
package dev.precast.language.apis.anthropic;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
