package dev.precast.gedcomx;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A person. */
@JsonModel
public interface Person extends FactHolder {
  /** Returns whether the person is to be kept from wide display. */
  @JsonDefault
  @JsonMember("private")
  default boolean isPrivate() {
    return false;
  }

  /** Returns the gender. */
  @Nullable Gender gender();

  /** Returns the names, the preferred one first. */
  List<Name> names();

  @Override
  List<Fact> facts();

  /** Returns the {@linkplain NameForm#text text} of the first name form that has any, or null. */
  default @Nullable String fullName() {
    for (Name name : names()) {
      for (NameForm form : name.nameForms()) {
        String text = form.text();
        if (text != null) {
          return text;
        }
      }
    }
    return null;
  }
}
