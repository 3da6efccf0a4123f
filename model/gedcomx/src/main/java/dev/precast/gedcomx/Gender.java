package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.GenderType;
import org.jspecify.annotations.Nullable;

/** A conclusion about a person's gender. */
@JsonModel
public interface Gender extends Conclusion {
  /** Returns the gender. Required. */
  @Nullable GenderType type();

  /** Returns a conclusion with only a type. */
  static Gender of(GenderType type) {
    return GenderJson.builder().type(type).build();
  }
}
