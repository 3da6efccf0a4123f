package dev.precast.gedcomx;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.familysearch.DiscussionReference;
import dev.precast.gedcomx.familysearch.DiscussionReferenceJson;
import dev.precast.gedcomx.familysearch.Ordinance;
import dev.precast.gedcomx.familysearch.OrdinanceJson;
import dev.precast.gedcomx.familysearch.OrdinanceReservation;
import dev.precast.gedcomx.familysearch.OrdinanceReservationJson;
import dev.precast.gedcomx.rs.DisplayProperties;
import dev.precast.gedcomx.rs.DisplayPropertiesJson;
import java.util.ArrayList;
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

  /** Returns the first name that is marked {@link Name#preferred}, or else the first, or null. */
  default @Nullable Name preferredName() {
    for (Name name : names()) {
      if (Boolean.TRUE.equals(Extras.orNull(name::preferred))) {
        return name;
      }
    }
    return names().isEmpty() ? null : names().get(0);
  }

  /**
   * Returns the {@linkplain NameForm#text text} of the first name form that has any, or null. The
   * forms of the {@linkplain #preferredName preferred name} come first.
   */
  default @Nullable String fullName() {
    Name preferred = preferredName();
    List<Name> names = new ArrayList<>(names());
    if (preferred != null) {
      names.add(0, preferred);
    }
    for (Name name : names) {
      for (NameForm form : name.nameForms()) {
        String text = form.text();
        if (text != null) {
          return text;
        }
      }
    }
    return null;
  }

  /**
   * Returns whether the service takes the person to be alive. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable Boolean living() {
    return Extras.flag(this, "living");
  }

  /**
   * Returns whether the record is chiefly about this person. An {@linkplain Node#extras extension}.
   */
  default @Nullable Boolean principal() {
    return Extras.flag(this, "principal");
  }

  /**
   * Returns a summary to show, and the person's place in a pedigree. An {@linkplain Node#extras
   * extension}.
   */
  default @Nullable DisplayProperties display() {
    return Extras.one(this, "display", DisplayPropertiesJson.CODEC);
  }

  /** Returns FamilySearch's discussions about the person. An {@linkplain Node#extras extension}. */
  default List<DiscussionReference> discussionReferences() {
    return Extras.list(this, "discussion-references", DiscussionReferenceJson.CODEC);
  }

  /** Returns the person's ordinances at FamilySearch. An {@linkplain Node#extras extension}. */
  default List<Ordinance> ordinances() {
    return Extras.list(this, "ordinances", OrdinanceJson.CODEC);
  }

  /**
   * Returns the ordinances that are reserved at FamilySearch. An {@linkplain Node#extras
   * extension}.
   */
  default List<OrdinanceReservation> reservations() {
    return Extras.list(this, "reservations", OrdinanceReservationJson.CODEC);
  }
}
