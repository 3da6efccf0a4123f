package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.EventRoleType;
import org.jspecify.annotations.Nullable;

/** A person's part in an event. */
@JsonModel
public interface EventRole extends Conclusion {
  /** Returns the part that the person took. */
  @Nullable EventRoleType type();

  /** Returns the {@link Person}. Required. */
  @Nullable ResourceReference person();

  /** Returns more about the part. */
  @Nullable String details();
}
