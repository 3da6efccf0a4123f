package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A person's place in a group. */
@JsonModel
public interface GroupRole extends Conclusion {
  /** Returns a URI for the kind of role. GEDCOM X defines none. */
  @Nullable String type();

  /** Returns the {@link Person}. Required. */
  @Nullable ResourceReference person();

  /** Returns when the person had the role. */
  @Nullable Date date();

  /** Returns more about the role. */
  @Nullable String details();
}
