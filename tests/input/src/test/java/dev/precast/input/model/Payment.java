package dev.precast.input.model;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Tagging;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds itself through flattened parents, one with a discriminator and one with a wrapper. */
@JsonModel
public interface Payment {
  @JsonFlatten
  @Nullable Method method();

  @JsonFlatten
  @Nullable Plan plan();

  @JsonExtras
  Map<String, JsonValue> extras();

  @JsonSubtypes
  sealed interface Method {}

  @JsonModel
  @JsonTag("card")
  non-sealed interface Card extends Method {
    String holder();

    @Redacted
    @Nullable Integer pin();
  }

  @JsonModel
  @JsonTag("split")
  non-sealed interface Split extends Method {
    Payment rest();
  }

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Plan {}

  @JsonScalar
  @JsonTag("days")
  record Days(@JsonQuoted int value) implements Plan {}

  @JsonModel
  @JsonTag("later")
  non-sealed interface Later extends Plan {
    Payment then();
  }
}
