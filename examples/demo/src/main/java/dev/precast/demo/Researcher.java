package dev.precast.demo;

import dev.precast.JsonValue;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** From this interface the processor writes {@code ResearcherJson}. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Researcher {
  long putCode();

  @JsonWrapped
  @Nullable String creditName(); // {"value": "..."} or null

  @JsonWrapped
  @EpochMillis
  Instant createdDate();

  @IdentifierMap
  Map<String, List<String>> identifiers();

  List<Researcher> colleagues();

  @JsonExtras
  Map<String, JsonValue> extras(); // members that the model does not name
}
