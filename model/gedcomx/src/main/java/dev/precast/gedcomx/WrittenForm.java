package dev.precast.gedcomx;

import dev.precast.JsonOptions;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import java.util.Collections;

/**
 * Tells a lone value from an array of one. The models read both as a list and only remember the
 * difference for writing, so the way to learn it is to write them.
 */
final class WrittenForm {
  private WrittenForm() {}

  static boolean isLoneIdentifier(Identified owner, IdentifierType type) {
    Agent carrier =
        AgentJson.builder()
            .identifiers(Collections.singletonMap(type, owner.identifiersOf(type)))
            .build();
    // The text ends in "...]}}" or in "...\"}}".
    byte[] json = AgentJson.CODEC.toBytes(carrier);
    return json[json.length - 3] != ']';
  }

  static boolean isLoneCoverage(SourceDescription source) {
    SourceDescription carrier = SourceDescriptionJson.builder().coverage(source.coverage()).build();
    // The text ends in "...}]}" or in "...}}".
    byte[] json = SourceDescriptionJson.CODEC.with(JsonOptions.UNLIMITED).toBytes(carrier);
    return json[json.length - 2] != ']';
  }
}
