package dev.precast.input.model;

import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Tagging;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An untagged union that holds itself through a list and through models. */
@JsonSubtypes(tagging = Tagging.NONE)
public sealed interface Node {
  @JsonScalar
  record Text(String value) implements Node {}

  @JsonScalar
  record Amount(long value) implements Node {}

  @JsonScalar
  final class Items extends Holder<List<Node>> implements Node {
    private Items(List<Node> value) {
      super(value);
    }

    public static Items of(List<Node> value) {
      return new Items(value);
    }
  }

  /** Told from the others by a required member. */
  @JsonModel
  non-sealed interface Left extends Node {
    @Nullable Node inner();

    int left();
  }

  @JsonModel
  non-sealed interface Right extends Node {
    @Nullable Node inner();

    int right();
  }

  /** Told from {@link Second} by a constant. */
  @JsonModel
  non-sealed interface First extends Node {
    @Nullable Node inner();

    @JsonConstant(value = "1", quoted = false)
    @JsonMember(required = true)
    int version();
  }

  @JsonModel
  non-sealed interface Second extends Node {
    @Redacted
    @Nullable Integer pin();

    @JsonConstant(value = "2", quoted = false)
    @JsonMember(required = true)
    int version();
  }
}
