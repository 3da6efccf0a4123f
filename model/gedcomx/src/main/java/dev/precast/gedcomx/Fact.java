package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.FactType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that holds for a person or a relationship, such as a birth or an occupation. */
@JsonModel
public interface Fact extends Conclusion {
  /** Returns what the fact is about. Required. */
  @Nullable FactType type();

  /** Returns when the fact held. */
  @Nullable Date date();

  /** Returns where the fact held. */
  @Nullable PlaceReference place();

  /** Returns the value, such as the name of an occupation. */
  @Nullable String value();

  /** Returns further details, such as an age or a cause. */
  List<Qualifier> qualifiers();

  /**
   * Returns whether the record is chiefly about this fact. An {@linkplain Node#extras extension}.
   */
  default @Nullable Boolean primary() {
    return Extras.flag(this, "primary");
  }
}
