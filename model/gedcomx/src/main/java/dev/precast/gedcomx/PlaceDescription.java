package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.familysearch.FeedbackInfo;
import dev.precast.gedcomx.familysearch.FeedbackInfoJson;
import dev.precast.gedcomx.rs.PlaceDisplayProperties;
import dev.precast.gedcomx.rs.PlaceDisplayPropertiesJson;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place as it was during some period. */
@JsonModel
public interface PlaceDescription extends Subject {
  /** Returns the degrees north, from -90 to 90, with all their digits. */
  @Nullable BigDecimal latitude();

  /** Returns the degrees east, from -180 to 180, with all their digits. */
  @Nullable BigDecimal longitude();

  /** Returns the full names, the preferred one first. At least one is required. */
  List<TextValue> names();

  /** Returns a URI for the kind of place. GEDCOM X defines none. */
  @Nullable String type();

  /** Returns the period for which this description holds. */
  @Nullable Date temporalDescription();

  /** Returns the place's shape, usually as a KML document. */
  @Nullable ResourceReference spatialDescription();

  /** Returns the URI that all descriptions of this place share. */
  @Nullable ResourceReference place();

  /** Returns the {@link PlaceDescription} of the place that governs this one. */
  @Nullable ResourceReference jurisdiction();

  /** Returns a summary to show. An {@linkplain Node#extras extension}. */
  default @Nullable PlaceDisplayProperties display() {
    return Extras.one(this, "display", PlaceDisplayPropertiesJson.CODEC);
  }

  /**
   * Returns users' feedback to FamilySearch on the place. An {@linkplain Node#extras extension}.
   */
  default List<FeedbackInfo> feedbackInfo() {
    return Extras.list(this, "feedbackInfo", FeedbackInfoJson.CODEC);
  }
}
