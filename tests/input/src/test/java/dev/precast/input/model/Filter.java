package dev.precast.input.model;

import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Tagging;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wrappers that nest, also through their fallback. */
@JsonSubtypes(tagging = Tagging.WRAPPER)
public sealed interface Filter {
  @JsonScalar
  @JsonTag("text")
  record Text(String value) implements Filter {}

  @JsonScalar
  @JsonTag("not")
  final class Not extends Holder<Filter> implements Filter {
    private Not(Filter value) {
      super(value);
    }

    public static Not of(Filter value) {
      return new Not(value);
    }
  }

  @JsonScalar
  @JsonTag("all")
  final class All extends Holder<List<Filter>> implements Filter {
    private All(List<Filter> value) {
      super(value);
    }

    public static All of(List<Filter> value) {
      return new All(value);
    }
  }

  @JsonModel
  @JsonTag("guard")
  non-sealed interface Guard extends Filter {
    @Nullable Filter inner();

    @Redacted
    @Nullable Integer pin();
  }

  @JsonModel
  @JsonFallback
  non-sealed interface Other extends Filter {
    @Nullable Filter other();
  }
}
